import type { Inflection } from '../../morphology/parse.ts';
import { hashText, mix } from '../hashing.ts';
import { PART_RANGE } from './maxent.ts';

/** A morphological tag: UPOS, XPOS and FEATS together, or all the inflectional groups of a Turkish parse. */
export interface Tag {
  readonly inflection: Inflection;
  /** Its place in the inventory; -1 for a tag that training never saw. */
  readonly id: number;
  readonly hash: number;
  /** Hash of the part of speech: the last group's. */
  readonly category: number;
  /** Hash of the lemma's part of speech: the first group's. */
  readonly rootCategory: number;
  /** Its number as a whole, and those of its parts. */
  readonly whole: number;
  readonly parts: readonly number[];
  /** Bit `a` is set if it has attribute `a` (`Case`, `Gender`), whose value is then `values[a]`. */
  readonly attributes: number;
  readonly values: Int32Array;
}

const XPOS = 'XPOS=';
const MOST_ATTRIBUTES = 31;

/** `subst:sg:nom` splits at its marks, and a positional tag such as `Ncfsry` into its letters. */
function xposPieces(xpos: string): string[] {
  const pieces = xpos.split(/[:.+_,;|]/);
  const positional = pieces.length === 1;
  const [head, ...rest] = positional ? [...xpos] : pieces;
  return [head, ...rest.flatMap((piece, index) => (piece === '-' ? [] : `${head}${index}=${piece}`))];
}

function partNames({ groups }: Inflection): { category: string; names: string[] } {
  const [category, ...tags] = groups[groups.length - 1].tags;
  const earlier = groups.slice(0, -1).flatMap((group) => group.tags.map((tag) => `^${tag}`));
  const xpos = tags[0]?.startsWith(XPOS) ? tags[0].slice(XPOS.length) : undefined;
  if (!xpos) return { category, names: [...new Set([category, ...tags, ...earlier])] };
  const [head, ...pieces] = xposPieces(xpos);
  // Beside FEATS, the later pieces of XPOS only say the same again.
  const names = tags.length > 1 ? [`/${xpos.split(':')[0]}`, ...tags.slice(1)] : [`/${head}`, ...pieces];
  return { category: category === '_' ? head : category, names: [...new Set([category, ...names])] };
}

/** The tags of the training data, with a numbering of their parts. */
export class TagInventory {
  readonly tags: readonly Tag[];
  readonly #byText = new Map<string, Tag>();
  readonly #parts = new Map<string, number>();
  readonly #attributes = new Map<string, number>();

  /** The commonest tags come first, so that the commonest parts get the smallest numbers. */
  constructor(inflections: readonly Inflection[]) {
    for (const inflection of inflections) {
      for (const name of partNames(inflection).names) {
        if (!this.#parts.has(name) && this.#parts.size < PART_RANGE) this.#parts.set(name, this.#parts.size);
        const attribute = name.slice(0, Math.max(0, name.indexOf('=')));
        if (attribute && !this.#attributes.has(attribute) && this.#attributes.size < MOST_ATTRIBUTES) {
          this.#attributes.set(attribute, this.#attributes.size);
        }
      }
    }
    this.tags = inflections.map((inflection, id) => this.#describe(inflection, id));
    for (const tag of this.tags) this.#byText.set(tag.inflection.text, tag);
  }

  /** A tag that training never saw is scored by those of its parts that it did see. */
  tagOf(inflection: Inflection): Tag {
    return this.#byText.get(inflection.text) ?? this.#describe(inflection, -1);
  }

  #describe(inflection: Inflection, id: number): Tag {
    const { category, names } = partNames(inflection);
    const parts = names.flatMap((name) => this.#parts.get(name) ?? []);
    const whole = this.#parts.size + 1 + id;
    const values = new Int32Array(this.#attributes.size);
    let attributes = 0;
    for (const name of names) {
      const attribute = this.#attributes.get(name.slice(0, Math.max(0, name.indexOf('='))));
      if (attribute === undefined) continue;
      attributes |= 1 << attribute;
      values[attribute] = hashText(name);
    }
    const rootCategory = hashText(inflection.groups.length > 1 ? inflection.groups[0].category : category);
    const hash = hashText(inflection.text);
    return { inflection, id, hash, category: hashText(category), rootCategory, whole, parts, attributes, values };
  }
}

/** The attributes that both tags have, with different values. */
export function disagreement(a: Tag, b: Tag): number {
  let differing = 0;
  for (let shared = a.attributes & b.attributes; shared !== 0; shared &= shared - 1) {
    const attribute = 31 - Math.clz32(shared & -shared);
    if (a.values[attribute] !== b.values[attribute]) differing |= 1 << attribute;
  }
  return differing;
}

/** A hash of the two parts of speech and of the attributes in which the tags disagree. */
export function agreement(a: Tag, b: Tag): number {
  return mix(mix(a.category, b.category), disagreement(a, b));
}

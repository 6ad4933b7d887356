import type { Parse } from '../../morphology/parse.ts';
import { featureOf, turkishTagset } from '../../morphology/tagset.ts';
import type { Word } from '../../morphology/word.ts';
import { foldCase } from '../../text/letter-case.ts';
import type { Position, Template, TemplateSet } from './templates.ts';

/** A selected feature, whose `tag` is undefined where the group lacks it. Without a template the feature is `Tag`. */
export interface FeatureValue {
  readonly feature: string;
  readonly tag: string | undefined;
}

/** A parse cut down to the features that a template selects. One `Projector` makes each projection once. */
export interface Projection {
  /** Counts from 1 in order of first sight. It is a key for tables, and must never settle a tie. */
  readonly id: number;
  /** `Adj+noPoss+Rel<Noun+A3sg+Pnon+Loc+noSuffix`: the group, then its stem. */
  readonly text: string;
  readonly category: string;
  readonly root: string | undefined;
  readonly values: readonly FeatureValue[];
  readonly stem: Projection | undefined;
}

/** Older corpora write `PersP` for `Pers`. */
const usualSpelling = (tag: string): string => turkishTagset().find(tag)?.tag ?? tag;

export class Projector {
  readonly #templates: TemplateSet;
  readonly #categories: ReadonlyMap<string, Template>;
  readonly #byText = new Map<string, Projection>();
  readonly #byWord = new WeakMap<Word, readonly Projection[]>();
  readonly #byInflection = new Map<string, Projection>();
  readonly #views: Record<Position, Projection[]> = { llc: [], lc: [], rc: [], rrc: [] };

  constructor(templates: TemplateSet) {
    this.#templates = templates;
    this.#categories = new Map(Object.entries(templates.categories));
  }

  /** How many projections and inflections it remembers. */
  get size(): number {
    return this.#byText.size + this.#byInflection.size;
  }

  /** For each parse of the word. Parses that agree in the selected features share one projection. */
  ofWord(word: Word): readonly Projection[] {
    let projections = this.#byWord.get(word);
    if (!projections) {
      projections = word.parses.map((parse) => this.ofParse(parse));
      this.#byWord.set(word, projections);
    }
    return projections;
  }

  ofParse(parse: Parse): Projection {
    const { groups, text } = parse.inflection;
    const last = groups.length - 1;
    if (last === 0 && this.#categories.get(groups[0].category)?.root) return this.#project(parse, 0, 0);
    let projection = this.#byInflection.get(text);
    if (!projection) {
      projection = this.#project(parse, last, this.#templates.stems);
      this.#byInflection.set(text, projection);
    }
    return projection;
  }

  /** Whether a derived group of this category would be projected with its stem. */
  keepsStem(category: string): boolean {
    return this.#templates.stems > 0 && this.#categories.get(category)?.stem === true;
  }

  /** What counts of a token at this place in a context: its last group, less the features ignored there. */
  at(position: Position, projection: Projection): Projection {
    const views = this.#views[position];
    if (!views[projection.id]) {
      const ignored = this.#templates.ignore[position];
      const values = projection.values.filter(({ feature }) => !ignored.includes(feature));
      views[projection.id] = this.#intern(projection.category, projection.root, values, undefined);
    }
    return views[projection.id];
  }

  #project(parse: Parse, index: number, stems: number): Projection {
    const { groups } = parse.inflection;
    const [category, ...tags] = groups[index].tags.map(usualSpelling);
    const template = this.#categories.get(category);
    const values =
      template?.features.map((feature) => ({
        feature,
        tag: tags.find((tag) => featureOf(tag, groups[index]) === feature),
      })) ?? tags.map((tag) => ({ feature: 'Tag', tag }));
    const root = template?.root && groups.length === 1 ? foldCase(parse.root) : undefined;
    const stem = template?.stem && index > 0 && stems > 0 ? this.#project(parse, index - 1, stems - 1) : undefined;
    return this.#intern(category, root, values, stem);
  }

  #intern(
    category: string,
    root: string | undefined,
    values: FeatureValue[],
    stem: Projection | undefined,
  ): Projection {
    const group = [category, ...values.map(({ feature, tag }) => tag ?? `no${feature}`)].join('+');
    const text = `${root === undefined ? '' : `"${root}" `}${group}${stem ? `<${stem.text}` : ''}`;
    let projection = this.#byText.get(text);
    if (!projection) {
      projection = { id: this.#byText.size + 1, text, category, root, values, stem };
      this.#byText.set(text, projection);
    }
    return projection;
  }
}

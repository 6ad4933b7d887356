import type { Inflection, Parse } from '../morphology/parse.ts';
import { Records } from '../morphology/records.ts';
import { type AtomGroup, Atoms } from './atoms.ts';
import { BitStore } from './bit-store.ts';
import type { Reading } from './feature.ts';
import { MaskProgram } from './mask-program.ts';
import { PairTable } from './pair-table.ts';
import type { Mask } from './parse-test.ts';

/** The offset in the store of a row of bits, with one for each mask. Equal rows have one offset. */
export type Row = number;

/** What the masks can tell of a word and root, apart from the tags: a node of a tree of atom groups. */
export interface Signature {
  /** 0 for a word that no rule names. */
  readonly number: number;
  readonly groups: readonly AtomGroup[];
  readonly longer: Map<AtomGroup, Signature>;
}

/**
 * The fields of an inflection's record: its number, and its row for a word that no rule names. Most words with one
 * inflection have the same signature, so the number of the latest is kept at hand, with the row that it gave.
 */
const [NUMBER, PLAIN_ROW, LATEST, LATEST_ROW, TAGS_SIZE] = [0, 1, 2, 3, 4];

const JOIN_BITS = 13;

/** Evaluates a grammar's masks: once for each inflection, and again only where a word or root makes a difference. */
export class Rows {
  readonly store: BitStore;
  /** How many results it holds outside the store. */
  entries = 0;
  readonly #program: MaskProgram;
  readonly #atoms: Atoms;
  /** Where a row is put together. */
  readonly #draft: Int32Array;
  /** Recent results of `join`, each in the place that its hash gives: the two rows, their union and intersection. */
  readonly #joins = new Int32Array(4 << JOIN_BITS);
  readonly #found: AtomGroup[] = [];
  readonly #tags = new Records();
  /** By the number of an inflection, the atoms that it makes true. */
  readonly #tagAtoms: (readonly AtomGroup[])[] = [];
  /** By the numbers of a signature and an inflection. */
  readonly #combined = new PairTable();
  readonly #plain: Signature = { number: 0, groups: [], longer: new Map() };

  /** With a `base`, the masks follow on from its own, and the rows of the two can be joined. */
  constructor(masks: readonly Mask[], base?: Rows) {
    this.store = base?.store ?? new BitStore();
    this.#program = new MaskProgram(masks);
    this.#atoms = new Atoms(this.#program.atoms);
    this.#draft = new Int32Array(base ? base.#draft.length : (masks.length >> 5) + 2);
  }

  /** How many masks a row has room for: some dozens more than it began with. */
  get capacity(): number {
    return 32 * this.#draft.length;
  }

  /** The signature of the written word. */
  ofForm(reading: Reading): Signature {
    this.#atoms.ofForm(reading, this.#found);
    return this.#extended(this.#plain);
  }

  /** The signature of a parse, given that of its written word. */
  ofRoot(reading: Reading, form: Signature): Signature {
    this.#atoms.ofRoot(reading, this.#found);
    return this.#extended(form);
  }

  /** True only where two parses of one word have one signature. */
  alike(a: Parse, b: Parse): boolean {
    if (a.root !== b.root || this.#atoms.readsWholeParses) return false;
    return a.inflection.groups[0].category === b.inflection.groups[0].category;
  }

  /** The masks that a parse passes. */
  ofParse({ inflection }: Parse, signature: Signature): Row {
    const tags = this.#tags.find(inflection.serial) || this.#studyTags(inflection);
    const { data } = this.#tags;
    if (signature.number !== data[tags + LATEST]) {
      data[tags + LATEST] = signature.number;
      data[tags + LATEST_ROW] =
        this.#combined.get(signature.number, data[tags + NUMBER]) || this.#combine(tags, signature);
    }
    return data[tags + LATEST_ROW];
  }

  /** The masks that either row has, or that both have. */
  join(a: Row, b: Row, either: boolean): Row {
    if (a === b) return a;
    const joins = this.#joins;
    const at = (Math.imul(Math.imul(a, 0x21f0aaad) ^ b, 0x9e3779b1) >>> (32 - JOIN_BITS)) << 2;
    if (joins[at] !== a || joins[at + 1] !== b) {
      joins[at] = a;
      joins[at + 1] = b;
      joins[at + 2] = joins[at + 3] = 0;
    }
    const result = at + (either ? 2 : 3);
    if (joins[result] === 0) {
      const draft = this.#draft;
      const { data } = this.store;
      for (let slot = 0; slot < draft.length; slot++) {
        draft[slot] = either ? data[a + slot] | data[b + slot] : data[a + slot] & data[b + slot];
      }
      joins[result] = this.store.intern(draft);
    }
    return joins[result];
  }

  /** Takes up the groups that have been found. */
  #extended(start: Signature): Signature {
    let signature = start;
    for (let group = this.#found.pop(); group; group = this.#found.pop()) {
      let longer = signature.longer.get(group);
      if (!longer) {
        const groups = signature.groups.concat([group]);
        longer = { number: ++this.entries, groups, longer: new Map() };
        signature.longer.set(group, longer);
      }
      signature = longer;
    }
    return signature;
  }

  #studyTags(inflection: Inflection): number {
    const groups: AtomGroup[] = [];
    this.#atoms.ofTags(inflection, groups);
    this.#assume(groups, 1);
    this.#program.evaluateAll(this.#draft);
    this.#assume(groups, 0);
    const tags = this.#tags.add(inflection.serial, TAGS_SIZE);
    const { data } = this.#tags;
    data[tags + NUMBER] = this.#tagAtoms.push(groups.slice()) - 1;
    data[tags + PLAIN_ROW] = data[tags + LATEST_ROW] = this.store.intern(this.#draft);
    this.entries++;
    return tags;
  }

  #combine(tags: number, signature: Signature): Row {
    const draft = this.#draft;
    const { store } = this;
    const number = this.#tags.data[tags + NUMBER];
    const plain = this.#tags.data[tags + PLAIN_ROW];
    for (let slot = 0; slot < draft.length; slot++) draft[slot] = store.data[plain + slot];
    this.#assume(this.#tagAtoms[number], 1);
    this.#assume(signature.groups, 1);
    for (const group of signature.groups) {
      for (const atom of group) this.#program.evaluate(this.#program.dependents[atom], draft);
    }
    this.#assume(signature.groups, 0);
    this.#assume(this.#tagAtoms[number], 0);
    const row = store.intern(draft);
    this.#combined.add(signature.number, number, row);
    this.entries++;
    return row;
  }

  #assume(groups: readonly AtomGroup[], truth: 0 | 1): void {
    for (let at = 0; at < groups.length; at++) this.#program.assume(groups[at], truth);
  }
}

import { STAGES } from '../morphology/cohort.ts';
import { type Inflection, inflectionOf, makeParse, NO_CATEGORY, type Parse } from '../morphology/parse.ts';
import { type Word, WordNotes } from '../morphology/word.ts';
import { type AtomGroup, Atoms, collectAtoms, type PathAtoms } from './atoms.ts';
import { BitStore } from './bit-store.ts';
import type { Reading } from './feature.ts';
import type { Mask } from './parse-test.ts';

/**
 * What the masks say of a word, as the offset of a record in the store. Words whose parses pass the same masks share
 * one, so what follows from the masks alone is worked out once for all of them. The record holds:
 *
 *     0      how many parses the word has
 *     UNION  the offset of a row with the bits of all its rows; 0 for a word with few parses
 *     PLANS  for each stage, the offset of its plan in that stage's rule index; 0 until it is made
 *     ROWS   for each parse, the offset of its row, which has a bit for each mask that the parse passes
 */
export type Profile = number;
export const UNION = 1;
export const PLANS = 2;
export const ROWS = PLANS + STAGES.length;

/** What the masks can tell of a word and root, apart from the tags: a node of a tree of atom groups. */
interface Signature {
  readonly groups: readonly AtomGroup[];
  readonly longer: Map<AtomGroup, Signature>;
  readonly rows: Map<Tags, number>;
}

/** What the masks can tell of an inflection, and its row for a word that no rule names. */
interface Tags {
  readonly groups: readonly AtomGroup[];
  readonly row: number;
}

/** Numbers stored and entries made before the caches start afresh, which keeps memory flat on endless input. */
const MOST_STORED = 8_000_000;
const MOST_ENTRIES = 300_000;

/** Up to here, going through a word's rows is as quick as asking their union first. */
const FEW_PARSES = 8;

const unknownParses = new WeakMap<Word, readonly Parse[]>();

/** The parses that rules see: a word with none has one of no category. */
export function parsesSeen(word: Word): readonly Parse[] {
  if (word.parses.length > 0) return word.parses;
  const parses = unknownParses.get(word) ?? [makeParse(word.form || '_', inflectionOf(NO_CATEGORY))];
  unknownParses.set(word, parses);
  return parses;
}

/** Kept to 30 bits, which a Map holds without boxing. */
const mix = (hash: number, value: number): number => {
  const mixed = Math.imul(hash ^ value, 0x21f0aaad);
  return (mixed ^ (mixed >>> 15)) >> 2;
};

const signatureOf = (groups: readonly AtomGroup[]): Signature => ({ groups, longer: new Map(), rows: new Map() });

/** Evaluates a grammar's masks: once for each inflection, and again only where a word or root makes a difference. */
export class Profiler {
  readonly store = new BitStore();
  readonly #masks: readonly Mask[];
  readonly #atoms: Atoms;
  readonly #lexical: readonly PathAtoms[];
  /** Where a row is put together. */
  readonly #draft: Int32Array;
  readonly #words = new WordNotes<Profile>();
  readonly #units = new WordNotes<Profile>();
  readonly #tags = new WeakMap<Inflection, Tags>();
  readonly #rowsByHash = new Map<number, number>();
  readonly #profilesByHash = new Map<number, Profile>();
  readonly #plain = signatureOf([]);
  #entries = 0;

  constructor(masks: readonly Mask[], atoms = new Atoms(masks)) {
    this.#masks = masks;
    this.#atoms = atoms;
    this.#lexical = atoms.paths.filter(({ path }) => path.lexical);
    this.#draft = new Int32Array((masks.length >> 5) + 1);
  }

  /** This profiler, or an empty one once this has grown large. */
  renewed(): Profiler {
    const full = this.store.size > MOST_STORED || this.#entries > MOST_ENTRIES;
    return full ? new Profiler(this.#masks, this.#atoms) : this;
  }

  profileOf(word: Word, composed: boolean): Profile {
    return (composed ? this.#units : this.#words).get(word) ?? this.#study(word, composed);
  }

  #study(word: Word, composed: boolean): Profile {
    const { store } = this;
    const rows = parsesSeen(word).map((parse) => this.#rowOf({ word, parse, composed }));
    const hash = rows.reduce(mix, rows.length);
    const known = this.#profilesByHash.get(hash) ?? 0;
    const same = store.data[known] === rows.length && rows.every((row, at) => row === store.data[known + ROWS + at]);
    const profile = same ? known : store.allocate(ROWS + rows.length);
    if (!same) {
      store.data[profile] = rows.length;
      store.data.set(rows, profile + ROWS);
      this.#profilesByHash.set(hash, profile);
      if (rows.length > FEW_PARSES) this.#unite(profile, rows);
    }
    (composed ? this.#units : this.#words).set(word, profile);
    return profile;
  }

  #unite(profile: Profile, rows: readonly number[]): void {
    const union = this.store.allocate(this.#draft.length);
    const { data } = this.store;
    for (const row of rows)
      for (let slot = 0; slot < this.#draft.length; slot++) data[union + slot] |= data[row + slot];
    data[profile + UNION] = union;
  }

  #rowOf(reading: Reading): number {
    const tags = this.#tags.get(reading.parse.inflection) ?? this.#studyTags(reading.parse.inflection);
    const groups: AtomGroup[] = [];
    for (const atoms of this.#lexical) collectAtoms(atoms, atoms.path.readWord(reading, atoms.longest), groups);
    if (groups.length === 0) return tags.row;
    let signature = this.#plain;
    for (const group of groups) {
      let longer = signature.longer.get(group);
      if (!longer) {
        longer = signatureOf([...signature.groups, group]);
        signature.longer.set(group, longer);
        this.#entries++;
      }
      signature = longer;
    }
    return signature.rows.get(tags) ?? this.#combine(tags, signature);
  }

  #studyTags(inflection: Inflection): Tags {
    const groups: AtomGroup[] = [];
    for (const atoms of this.#atoms.paths) collectAtoms(atoms, atoms.path.readTags(inflection), groups);
    this.#atoms.assume(groups);
    const draft = this.#draft.fill(0);
    for (const mask of this.#masks) if (this.#atoms.holds(mask.test)) draft[mask.slot] |= mask.bit;
    const tags = { groups, row: this.#keepDraft() };
    this.#tags.set(inflection, tags);
    return tags;
  }

  #combine(tags: Tags, signature: Signature): number {
    const draft = this.#draft;
    for (let slot = 0; slot < draft.length; slot++) draft[slot] = this.store.data[tags.row + slot];
    this.#atoms.assume(tags.groups.concat(signature.groups));
    for (const { atoms } of signature.groups) {
      for (const atom of atoms) {
        for (const { test, slot, bit } of this.#atoms.dependents.get(atom) ?? []) {
          draft[slot] = this.#atoms.holds(test) ? draft[slot] | bit : draft[slot] & ~bit;
        }
      }
    }
    const row = this.#keepDraft();
    signature.rows.set(tags, row);
    this.#entries++;
    return row;
  }

  /** The offset of a row equal to the draft. */
  #keepDraft(): number {
    const draft = this.#draft;
    let hash = 0;
    for (let slot = 0; slot < draft.length; slot++) hash = mix(hash, draft[slot]);
    const known = this.#rowsByHash.get(hash);
    if (known !== undefined && draft.every((bits, slot) => bits === this.store.data[known + slot])) return known;
    const row = this.store.allocate(draft.length);
    this.store.data.set(draft, row);
    this.#rowsByHash.set(hash, row);
    return row;
  }
}

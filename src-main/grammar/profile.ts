import type { Cohort } from '../morphology/cohort.ts';
import { inflectionOf, makeParse, NO_CATEGORY, type Parse } from '../morphology/parse.ts';
import { Records } from '../morphology/records.ts';
import type { Word } from '../morphology/word.ts';
import type { BitStore } from './bit-store.ts';
import type { Mask } from './parse-test.ts';
import { type Row, Rows } from './rows.ts';
import { foldedForm, foldsByLanguage, foldWord, hashOfLastWord, looseHash } from './word-features.ts';

/** What the rules need of a word, as the offset of a record with these fields. */
export type Profile = number;
/** How many parses the word has. */
export const SIZE = 0;
/** The rows of the masks that some of them pass, and that all of them pass. */
export const SOME = 1;
export const EVERY = 2;
/** Twice the `hashOfLastWord` of the form, and 1 more where it has a letter or digit. Filled by `spell`. */
export const FORM = 3;
/**
 * Two fields, each with a bit for each root by its hash: words with a root in common have a bit in common in both.
 * 0 until `spell` fills them, and with them the two below.
 */
export const ROOTS = 4;
/** The `looseHash` of the form. */
const LOOSE_FORM = 6;
/** The row of each parse. The `looseHash` of each one's root follows them. */
export const ROWS = 7;

/** Numbers stored and entries made before the caches start afresh, which keeps memory flat on endless input. */
const MOST_STORED = 6_000_000;
const MOST_ENTRIES = 300_000;

const WORDLIKE = /[\p{L}\p{N}]/u;

const unknownParses = new WeakMap<Word, readonly Parse[]>();

/** The parses that rules see: a word with none has one of no category. */
export function parsesSeen(word: Word): readonly Parse[] {
  if (word.parses.length > 0) return word.parses;
  const parses = unknownParses.get(word) ?? [makeParse(word.form || '_', inflectionOf(NO_CATEGORY))];
  unknownParses.set(word, parses);
  return parses;
}

function shareRootHash(records: Int32Array, a: Profile, b: Profile): boolean {
  const ours = a + ROWS + records[a + SIZE];
  const theirs = b + ROWS + records[b + SIZE];
  for (let own = 0; own < records[a + SIZE]; own++) {
    for (let at = 0; at < records[b + SIZE]; at++) if (records[ours + own] === records[theirs + at]) return true;
  }
  return false;
}

/** False only where two words, whose profiles `spell` has filled, have neither their form nor a root in common. */
export function mayEcho(records: Int32Array, a: Profile, b: Profile): boolean {
  const first = records[a + ROOTS] & records[b + ROOTS];
  const second = records[a + ROOTS + 1] & records[b + ROOTS + 1];
  // One test for both, as either alone is hard to predict.
  const near = (Math.clz32(first) | Math.clz32(second)) < 32;
  return records[a + LOOSE_FORM] === records[b + LOOSE_FORM] || (near && shareRootHash(records, a, b));
}

/** Works out each word's profile once. */
export class Profiler {
  /** Holds the profiles. */
  readonly records = new Records();
  /** Holds the rows that they refer to. */
  readonly store: BitStore;
  readonly masks: readonly Mask[];
  /** Where there is one, it answers for the first masks, and `#rows` only for the rest. */
  readonly #base: Profiler | undefined;
  readonly #rows: Rows;

  constructor(masks: readonly Mask[], base?: Profiler) {
    this.masks = masks;
    this.#base = base;
    this.#rows = base ? new Rows(masks.slice(base.masks.length), base.#rows) : new Rows(masks);
    this.store = this.#rows.store;
  }

  /** A profiler for these masks, which begin with this one's. While the new ones are few, it evaluates only those. */
  extended(masks: readonly Mask[]): Profiler {
    const base = this.#base ?? this;
    return new Profiler(masks, masks.length <= base.#rows.capacity && !base.#isFull() ? base : undefined);
  }

  /** This profiler, or an empty one once this has grown large. */
  renewed(): Profiler {
    return this.#isFull() ? new Profiler(this.masks) : this;
  }

  #isFull(): boolean {
    return this.store.size + this.records.size > MOST_STORED || this.#rows.entries > MOST_ENTRIES;
  }

  profileOf(cohort: Cohort, composed: boolean): Profile {
    const key = composed ? -1 - cohort.serial : cohort.serial;
    return this.records.find(key) || this.#study(key, cohort, composed);
  }

  prepare(cohorts: readonly Cohort[]): void {
    for (let at = 0; at < cohorts.length; at++) this.spell(this.profileOf(cohorts[at], false), cohorts[at].word);
  }

  /** Touches the rows of these profiles, ahead of their use. */
  fetchRows(profiles: readonly Profile[]): void {
    const { store } = this;
    const records = this.records.data;
    for (let at = 0; at < profiles.length; at++) {
      const profile = profiles[at];
      store.touch(records[profile + SOME]);
      if (records[profile + SIZE] < 2) continue;
      store.touch(records[profile + EVERY]);
      for (let index = 0; index < records[profile + SIZE]; index++) store.touch(records[profile + ROWS + index]);
    }
  }

  /** The row of the masks that some, or all, of a word's parses pass. With a cohort, only its survivors count. */
  joined(profile: Profile, field: typeof SOME | typeof EVERY, cohort?: Cohort): Row {
    const records = this.records.data;
    let joined = 0;
    for (let index = 0; index < records[profile + SIZE]; index++) {
      if (cohort && !cohort.isAlive(index)) continue;
      const row = records[profile + ROWS + index];
      joined = joined === 0 ? row : this.#rows.join(joined, row, field === SOME);
    }
    return joined;
  }

  /** Fills the fields that only some grammars need. */
  spell(profile: Profile, word: Word): void {
    const { form } = word;
    const parses = parsesSeen(word);
    const records = this.records.data;
    const folded = foldedForm(word);
    for (let index = 0, hash = 0; index < parses.length; index++) {
      const { root } = parses[index];
      if (index === 0 || root !== parses[index - 1].root) hash = looseHash(foldWord(root));
      records[profile + ROWS + parses.length + index] = hash;
      records[profile + ROOTS] |= 1 << (hash >>> 27);
      records[profile + ROOTS + 1] |= 1 << (hash >>> 16);
    }
    records[profile + LOOSE_FORM] = looseHash(folded);
    records[profile + FORM] = (hashOfLastWord(folded) << 1) | Number(word.plain || WORDLIKE.test(form));
  }

  #inherit(base: Profiler, profile: Profile, cohort: Cohort, composed: boolean): void {
    const theirs = base.profileOf(cohort, composed);
    const known = base.records.data;
    const records = this.records.data;
    const size = known[theirs + SIZE];
    if (known[theirs + ROOTS] === 0) base.spell(theirs, cohort.word);
    for (let field = FORM; field < ROWS; field++) records[profile + field] = known[theirs + field];
    for (let at = ROWS; at < ROWS + size; at++) {
      records[profile + at] = this.#rows.join(known[theirs + at], records[profile + at], true);
      records[profile + at + size] = known[theirs + at + size];
    }
  }

  #study(key: number, cohort: Cohort, composed: boolean): Profile {
    const { word } = cohort;
    const parses = parsesSeen(word);
    const profile = this.records.add(key, ROWS + 2 * parses.length);
    const records = this.records.data;
    const rows = this.#rows;
    const varies = word.form !== word.folded && foldsByLanguage(word.form);
    const reading = { word, parse: parses[0], composed };
    const form = rows.ofForm(reading);
    let signature = rows.ofRoot(reading, form);
    for (let index = 0; index < parses.length; index++) {
      reading.parse = parses[index];
      if (index > 0 && !rows.alike(parses[index - 1], reading.parse)) {
        signature = rows.ofRoot(reading, varies ? rows.ofForm(reading) : form);
      }
      records[profile + ROWS + index] = rows.ofParse(reading.parse, signature);
    }
    if (this.#base) this.#inherit(this.#base, profile, cohort, composed);
    records[profile + SIZE] = parses.length;
    records[profile + SOME] = this.joined(profile, SOME);
    records[profile + EVERY] = this.joined(profile, EVERY);
    return profile;
  }
}

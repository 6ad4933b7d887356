import { type Inflection, inflectionOf, makeParse, NO_CATEGORY, type Parse } from '../morphology/parse.ts';
import type { Word } from '../morphology/word.ts';
import type { FeaturePath, Reading } from './feature.ts';
import { conjunctsOf, type Mask, type ParseTest, passes } from './parse-test.ts';

/** A bit for each mask of the grammar, set where a parse passes it. */
export type Row = Int32Array;

/**
 * The rows of a word's parses, in their order. All words whose parses pass the same masks share one profile,
 * so what follows from the masks alone is worked out once for all of them.
 */
export class Profile {
  readonly rows: readonly Row[];
  /** The masks that at least one parse passes. */
  readonly any: Row;
  /** For each rule index of the grammar, what it has worked out for this profile. */
  readonly plans: (Int32Array | undefined)[] = [];
  #longer: Map<Row, Profile> | undefined;

  constructor(rows: readonly Row[], any: Row) {
    this.rows = rows;
    this.any = any;
  }

  with(row: Row, made: () => void): Profile {
    let profile = this.#longer?.get(row);
    if (profile) return profile;
    profile = new Profile(
      [...this.rows, row],
      this.rows.length === 0 ? row : this.any.map((bits, at) => bits | row[at]),
    );
    this.#longer ??= new Map();
    this.#longer.set(row, profile);
    made();
    return profile;
  }
}

/** A row, with the rows that differ from it by one more bit. */
interface RowNode {
  readonly row: Row;
  more?: Map<Mask, RowNode>;
}

/** A mask that reads the word or the root: `guard` is its part about tags, and `rest` the other. */
interface LexicalMask {
  readonly mask: Mask;
  readonly guard: readonly ParseTest[];
  readonly rest: readonly ParseTest[];
}

interface InflectionEntry {
  readonly node: RowNode;
  /** Masks that name no particular word, and that the tags have not ruled out. */
  readonly undecided: readonly LexicalMask[];
}

/** Profiles and rows made before the caches start afresh, which keeps memory flat on endless input. */
const MOST_CACHED = 150_000;

const unknownParses = new WeakMap<Word, readonly Parse[]>();

/** The parses that rules see: a word with none has one of no category. */
export function parsesSeen(word: Word): readonly Parse[] {
  if (word.parses.length > 0) return word.parses;
  const parses = unknownParses.get(word) ?? [makeParse(word.form || '_', inflectionOf(NO_CATEGORY))];
  unknownParses.set(word, parses);
  return parses;
}

/** Tests for listed words or roots, one of which must pass for this test to. Undefined when there are none such. */
export function wordKeys(test: ParseTest): readonly ParseTest[] | undefined {
  if (!test.lexical || test.kind === 'not') return undefined;
  if (test.kind === 'is') return test.values && test.path?.feature.fold ? [test] : undefined;
  const keys = test.parts.map(wordKeys);
  if (test.kind === 'all') return keys.find((found) => found !== undefined);
  return keys.every((found) => found !== undefined) ? keys.flat() : undefined;
}

function allPass(tests: readonly ParseTest[], reading: Reading): boolean {
  for (let index = 0; index < tests.length; index++) if (!passes(tests[index], reading)) return false;
  return true;
}

/** Evaluates a grammar's masks: the tags once for each inflection, and the rest once for each word type. */
export class Profiler {
  readonly #slots: number;
  readonly #ofTags: Mask[] = [];
  readonly #unkeyed: LexicalMask[] = [];
  /** For Lex, Root and their like: by value, the masks that name it, in a list for each test that does. */
  readonly #keyed: { path: FeaturePath; byValue: Map<string, Mask[][]> }[] = [];
  #words = new WeakMap<Word, Profile>();
  #inflections = new WeakMap<Inflection, InflectionEntry>();
  #rows = new Map<string, RowNode>();
  #empty: Profile;
  #cached = 0;
  readonly #count = (): void => void this.#cached++;

  constructor(masks: readonly Mask[]) {
    this.#slots = (masks.length >> 5) + 1;
    this.#empty = new Profile([], new Int32Array(this.#slots));
    const byKey = new Map<ParseTest, Mask[]>();
    for (const mask of masks) {
      const keys = wordKeys(mask.test);
      const parts = conjunctsOf(mask.test);
      if (keys) for (const key of keys) (byKey.get(key) ?? byKey.set(key, []).get(key))?.push(mask);
      else if (!mask.test.lexical) this.#ofTags.push(mask);
      else this.#unkeyed.push({ mask, guard: parts.filter((p) => !p.lexical), rest: parts.filter((p) => p.lexical) });
    }
    for (const [{ path, values }, keyedMasks] of byKey) {
      if (!path || !values) continue;
      const entry = this.#keyed.find((known) => known.path === path) ?? { path, byValue: new Map() };
      if (entry.byValue.size === 0) this.#keyed.push(entry);
      for (const value of values)
        (entry.byValue.get(value) ?? entry.byValue.set(value, []).get(value)).push(keyedMasks);
    }
  }

  profileOf(word: Word, composed: boolean): Profile {
    const known = composed ? undefined : this.#words.get(word);
    if (known) return known;
    if (this.#cached > MOST_CACHED) this.#forget();
    let profile = this.#empty;
    for (const parse of parsesSeen(word)) profile = profile.with(this.#rowOf({ word, parse, composed }), this.#count);
    if (!composed) this.#words.set(word, profile);
    return profile;
  }

  #forget(): void {
    this.#words = new WeakMap();
    this.#inflections = new WeakMap();
    this.#rows = new Map();
    this.#empty = new Profile([], this.#empty.any);
    this.#cached = 0;
  }

  #rowOf(reading: Reading): Row {
    const entry = this.#inflections.get(reading.parse.inflection) ?? this.#study(reading);
    let { node } = entry;
    for (const { mask, rest } of entry.undecided) if (allPass(rest, reading)) node = this.#adding(node, mask);
    for (const { path, byValue } of this.#keyed) {
      for (const value of path.read(reading)) {
        const lists = byValue.get(value);
        if (!lists) continue;
        for (const masks of lists)
          for (const mask of masks) if (passes(mask.test, reading)) node = this.#adding(node, mask);
      }
    }
    return node.row;
  }

  #study(reading: Reading): InflectionEntry {
    const row = new Int32Array(this.#slots);
    for (const { test, slot, bit } of this.#ofTags) if (passes(test, reading)) row[slot] |= bit;
    const key = row.join();
    const node = this.#rows.get(key) ?? { row };
    this.#rows.set(key, node);
    const entry = { node, undecided: this.#unkeyed.filter(({ guard }) => allPass(guard, reading)) };
    this.#inflections.set(reading.parse.inflection, entry);
    return entry;
  }

  #adding(node: RowNode, mask: Mask): RowNode {
    let next = node.more?.get(mask);
    if (next) return next;
    next = { row: node.row.slice() };
    next.row[mask.slot] |= mask.bit;
    node.more ??= new Map();
    node.more.set(mask, next);
    this.#cached++;
    return next;
  }
}

import type { Cohort, Sentence, Span } from '../morphology/cohort.ts';
import type { Records } from '../morphology/records.ts';
import type { BitStore } from './bit-store.ts';
import type { Reading } from './feature.ts';
import { EVERY, FORM, mayEcho, type Profile, type Profiler, parsesSeen, ROOTS, ROWS, SIZE, SOME } from './profile.ts';
import type { Row } from './rows.ts';
import { narrowUnits } from './units.ts';

const NONE: readonly never[] = [];

/** A sentence as rules see it: a row of positions, each a token or a whole multi-word unit. */
export class View {
  readonly sentence: Sentence;
  readonly profiles: Profile[];
  /** By position, the masks that some of its surviving parses pass, and that all of them pass. */
  readonly someRows: Row[];
  readonly everyRows: Row[];
  /** Holds the rows. */
  readonly store: BitStore;
  readonly #records: Records;
  #cohorts: readonly Cohort[];
  /** By position. Empty while the sentence has no units, and positions are token indexes. */
  #spans: readonly (Span | undefined)[] = NONE;
  #starts: readonly number[] = NONE;
  #places: number[] | undefined;
  readonly #profiler: Profiler;

  constructor(sentence: Sentence, profiler: Profiler) {
    this.sentence = sentence;
    this.#profiler = profiler;
    this.store = profiler.store;
    this.#records = profiler.records;
    this.#cohorts = sentence.cohorts;
    if (sentence.spans.length > 0) this.#layOut();
    const cohorts = this.#cohorts;
    this.profiles = new Array(cohorts.length);
    this.someRows = new Array(cohorts.length);
    this.everyRows = new Array(cohorts.length);
    profiler.records.fetch(cohorts);
    for (let at = 0; at < cohorts.length; at++) {
      this.profiles[at] = profiler.profileOf(cohorts[at], this.spanAt(at) !== undefined);
    }
    profiler.fetchRows(this.profiles);
    for (let at = 0; at < cohorts.length; at++) this.refresh(at);
  }

  #layOut(): void {
    const { cohorts: tokens, spans } = this.sentence;
    const size = spans.reduce((left, { start, end }) => left - (end - start - 1), tokens.length);
    const cohorts = new Array<Cohort>(size);
    const placed = new Array<Span | undefined>(size);
    const starts = new Array<number>(size);
    for (let position = 0, token = 0, next = 0; position < size; position++) {
      const span = next < spans.length && spans[next].start === token ? spans[next++] : undefined;
      cohorts[position] = span?.unit ?? tokens[token];
      placed[position] = span;
      starts[position] = token;
      token = span?.end ?? token + 1;
    }
    this.#cohorts = cohorts;
    this.#spans = placed;
    this.#starts = starts;
  }

  /** To be called once parses have been removed at this position. */
  refresh(position: number): void {
    const records = this.#records.data;
    const profile = this.profiles[position];
    const cohort = this.#cohorts[position];
    if (cohort.open === 0 || cohort.open === records[profile + SIZE]) {
      this.someRows[position] = records[profile + SOME];
      this.everyRows[position] = records[profile + EVERY];
    } else if (cohort.open === 1) {
      this.someRows[position] = this.everyRows[position] = records[profile + ROWS + cohort.firstAlive()];
    } else {
      this.someRows[position] = this.#profiler.joined(profile, SOME, cohort);
      this.everyRows[position] = this.#profiler.joined(profile, EVERY, cohort);
    }
  }

  /** Between stages: narrows each unit to what its last token has left. */
  followTokens(): void {
    narrowUnits(this.sentence);
    for (let position = 0; position < this.#spans.length; position++) if (this.#spans[position]) this.refresh(position);
  }

  get cohorts(): readonly Cohort[] {
    return this.#cohorts;
  }

  spanAt(position: number): Span | undefined {
    return this.#spans.length === 0 ? undefined : this.#spans[position];
  }

  firstToken(position: number): number {
    return this.#starts.length === 0 ? position : this.#starts[position];
  }

  lastToken(position: number): number {
    return (this.spanAt(position)?.end ?? this.firstToken(position) + 1) - 1;
  }

  positionOf(token: number): number {
    return this.#starts.length === 0 ? token : this.#starts.findLastIndex((start) => start <= token);
  }

  /** Puts a span in the place of the positions from `first` to `last`, and of any spans among them. */
  join(first: number, last: number, span: Span): void {
    const { spans } = this.sentence;
    const from = spans.filter((other) => other.start < span.start).length;
    spans.splice(from, spans.filter((other) => other.start < span.end).length - from, span);
    this.profiles.splice(first, last - first + 1, this.#profiler.profileOf(span.unit, true));
    this.someRows.splice(first, last - first);
    this.everyRows.splice(first, last - first);
    this.#places = undefined;
    this.#layOut();
    this.refresh(first);
  }

  reading(position: number, index: number): Reading {
    const { word } = this.#cohorts[position];
    return { word, parse: parsesSeen(word)[index], composed: this.spanAt(position) !== undefined };
  }

  /** Whether this is word number `place`, counting from 1, with -1 for the last. Punctuation has no number. */
  isAt(position: number, place: number): boolean {
    if (!this.#isWord(position)) return false;
    if (place === -1 || place === 1) {
      for (let at = position - place; at >= 0 && at < this.profiles.length; at -= place) {
        if (this.#isWord(at)) return false;
      }
      return true;
    }
    let words = 0;
    this.#places ??= this.profiles.map((_, at) => (this.#isWord(at) ? ++words : 0));
    return this.#places[position] === place;
  }

  /** The `hashOfLastWord` of its form. */
  formHash(position: number): number {
    return this.#records.data[this.#spelled(position) + FORM] >> 1;
  }

  #isWord(position: number): boolean {
    return (this.#records.data[this.#spelled(position) + FORM] & 1) === 1;
  }

  #spelled(position: number): Profile {
    const profile = this.profiles[position];
    if (this.#records.data[profile + ROOTS] === 0) this.#profiler.spell(profile, this.#cohorts[position].word);
    return profile;
  }

  /**
   * Writes, falling, every position that has its word or a root in common with another at most two places away, and
   * perhaps a few more. Returns how many.
   */
  findEchoes(into: number[]): number {
    const records = this.#records.data;
    let count = 0;
    // The bits say whether this position, the one before and the one before that are repeated on their right.
    let echoes = 0;
    let position = this.profiles.length - 1;
    let own = position >= 0 ? this.#spelled(position) : 0;
    let near = position >= 1 ? this.#spelled(position - 1) : 0;
    for (; position >= 0; position--, echoes >>= 1) {
      const far = position >= 2 ? this.#spelled(position - 2) : 0;
      if (near !== 0 && mayEcho(records, own, near)) echoes |= 0b011;
      if (far !== 0 && mayEcho(records, own, far)) echoes |= 0b101;
      if (echoes & 1) into[count++] = position;
      own = near;
      near = far;
    }
    return count;
  }

  /** How many parses it has, removed ones included, as rules see it: never 0. */
  size(position: number): number {
    return this.#records.data[this.profiles[position] + SIZE];
  }

  /** Here and below, a mask is given by its index. */
  passes(position: number, index: number, mask: number): boolean {
    return this.store.has(this.#records.data[this.profiles[position] + ROWS + index], mask);
  }

  /** Whether some surviving parse passes the mask. */
  some(position: number, mask: number): boolean {
    return this.store.has(this.someRows[position], mask);
  }

  /** Whether all surviving parses do. */
  every(position: number, mask: number): boolean {
    return this.store.has(this.everyRows[position], mask);
  }

  /** The one or the other. */
  has(position: number, mask: number, every: boolean): boolean {
    return this.store.has(every ? this.everyRows[position] : this.someRows[position], mask);
  }

  /** How many parses survive, as rules see it: never 0. */
  open(position: number): number {
    return this.#cohorts[position].open || 1;
  }

  /** The indexes of the surviving parses that pass the mask. */
  passing(position: number, mask: number): number[] {
    const cohort = this.#cohorts[position];
    const found: number[] = [];
    for (let index = 0; index < this.size(position); index++) {
      if (this.passes(position, index, mask) && cohort.isAlive(index)) found.push(index);
    }
    return found;
  }
}

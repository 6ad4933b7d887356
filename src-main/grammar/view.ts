import type { Cohort, Sentence, Span } from '../morphology/cohort.ts';
import type { BitStore } from './bit-store.ts';
import type { Reading } from './feature.ts';
import type { Mask } from './parse-test.ts';
import { type Profile, type Profiler, parsesSeen, ROWS, UNION } from './profile.ts';

const WORDLIKE = /[\p{L}\p{N}]/u;

/** A sentence as rules see it: a row of positions, each a token or a whole multi-word unit. */
export class View {
  readonly sentence: Sentence;
  readonly profiles: Profile[] = [];
  /** Holds the profiles' rows. */
  readonly store: BitStore;
  #cohorts: readonly Cohort[];
  /** By position. Empty while the sentence has no units, and positions are token indexes. */
  #spans: (Span | undefined)[] = [];
  #starts: number[] = [];
  #places: number[] | undefined;
  readonly #profiler: Profiler;

  constructor(sentence: Sentence, profiler: Profiler) {
    this.sentence = sentence;
    this.#profiler = profiler;
    this.store = profiler.store;
    this.#cohorts = sentence.cohorts;
    if (sentence.spans.length > 0) this.#layOut();
    const cohorts = this.#cohorts;
    for (let at = 0; at < cohorts.length; at++) {
      this.profiles.push(profiler.profileOf(cohorts[at].word, this.spanAt(at) !== undefined));
    }
  }

  #layOut(): void {
    const { cohorts: tokens, spans } = this.sentence;
    const cohorts: Cohort[] = [];
    this.#spans = [];
    this.#starts = [];
    for (let token = 0, next = 0; token < tokens.length; ) {
      const span = next < spans.length && spans[next].start === token ? spans[next++] : undefined;
      cohorts.push(span?.unit ?? tokens[token]);
      this.#spans.push(span);
      this.#starts.push(token);
      token = span?.end ?? token + 1;
    }
    this.#cohorts = cohorts;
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
    this.profiles.splice(first, last - first + 1, this.#profiler.profileOf(span.unit.word, true));
    this.#places = undefined;
    this.#layOut();
  }

  reading(position: number, index: number): Reading {
    const { word } = this.#cohorts[position];
    return { word, parse: parsesSeen(word)[index], composed: this.spanAt(position) !== undefined };
  }

  /** Whether this is word number `place`, counting from 1, with -1 for the last. Punctuation has no number. */
  isAt(position: number, place: number): boolean {
    const cohorts = this.#cohorts;
    if (!WORDLIKE.test(cohorts[position].word.form)) return false;
    if (place === -1 || place === 1) {
      for (let at = position - place; at >= 0 && at < cohorts.length; at -= place) {
        if (WORDLIKE.test(cohorts[at].word.form)) return false;
      }
      return true;
    }
    let words = 0;
    this.#places ??= cohorts.map((cohort) => (WORDLIKE.test(cohort.word.form) ? ++words : 0));
    return this.#places[position] === place;
  }

  /** How many parses it has, removed ones included, as rules see it: never 0. */
  size(position: number): number {
    return this.store.data[this.profiles[position]];
  }

  passes(position: number, index: number, { slot, bit }: Mask): boolean {
    const { data } = this.store;
    return (data[data[this.profiles[position] + ROWS + index] + slot] & bit) !== 0;
  }

  /** How many surviving parses pass the mask. */
  count(position: number, { slot, bit }: Mask): number {
    const { data } = this.store;
    const profile = this.profiles[position];
    const union = data[profile + UNION];
    if (union !== 0 && (data[union + slot] & bit) === 0) return 0;
    const cohort = this.#cohorts[position];
    let count = 0;
    for (let index = data[profile] - 1; index >= 0; index--) {
      if (data[data[profile + ROWS + index] + slot] & bit && cohort.isAlive(index)) count++;
    }
    return count;
  }

  /** How many parses survive, as rules see it: never 0. */
  open(position: number): number {
    return this.#cohorts[position].open || 1;
  }

  /** The indexes of the surviving parses that pass the mask. */
  passing(position: number, mask: Mask): number[] {
    const cohort = this.#cohorts[position];
    const found: number[] = [];
    for (let index = 0; index < this.size(position); index++) {
      if (this.passes(position, index, mask) && cohort.isAlive(index)) found.push(index);
    }
    return found;
  }
}

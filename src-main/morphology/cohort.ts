import type { Parse } from './parse.ts';
import type { Word } from './word.ts';

export const STAGES = ['analysis', 'multiword', 'choose', 'delete', 'context', 'learned', 'model'] as const;
export type Stage = (typeof STAGES)[number];

/** What removed a parse. A rule makes one `Cause` and uses it for all its removals. */
export interface Cause {
  readonly stage: Stage | 'user';
  /** The rule's name, or the method's (`ranker`, `trigram`, `context statistics`). */
  readonly rule: string;
  /** The rule's place, where it has one. */
  readonly file?: string;
  readonly line?: number;
  /** A hash of what the rule does. It changes when its conditions, actions or sets do, and not with its layout. */
  readonly signature?: string;
}

export const PICKED: Cause = { stage: 'user', rule: 'pick' };

const NARROW = 30;

/** Keeps words in another shape, and gives one back by its number. */
export interface WordSource {
  word(number: number): Word;
}

/** The parses of one token while it is tagged. Its last parse is never removed. */
export class Cohort {
  /** The word, or while `#number` is not -1, where to ask for it. */
  #word: Word | WordSource;
  #number: number;
  /** Those of the word, at hand: most tokens pass every stage without a fetch of the word itself. */
  readonly serial: number;
  readonly size: number;
  /** How many parses survive. 0 only for a word that has none. */
  open: number;
  /** What made the latest removal: once `open` is 1, what settled the token. */
  narrowedBy: Cause | undefined = undefined;
  /** A person chose the surviving parses. No stage changes such a cohort. */
  fixed = false;
  /** For each parse, summing to 1, once a model has scored them. */
  probabilities: ArrayLike<number> | undefined = undefined;
  /** For each parse, the tally of the voting rules that matched it. */
  votes: number[] | undefined = undefined;
  /** A bit for each of the first `NARROW` parses, set once it is removed. */
  #gone = 0;
  /** What made the first removal. Most tokens have no other cause, and so need no list. */
  #firstCause: Cause | undefined = undefined;
  /** By parse, the cause of every removal that the two fields above do not tell. */
  #causes: (Cause | undefined)[] | undefined = undefined;

  constructor(word: Word);
  constructor(source: WordSource, number: number, serial: number, size: number);
  constructor(word: Word | WordSource, number = -1, serial = (word as Word).serial, size = (word as Word).size) {
    this.#word = word;
    this.#number = number;
    this.serial = serial;
    this.open = this.size = size;
  }

  get word(): Word {
    if (this.#number >= 0) {
      this.#word = (this.#word as WordSource).word(this.#number);
      this.#number = -1;
    }
    return this.#word as Word;
  }

  get parses(): readonly Parse[] {
    return this.word.parses;
  }

  /** Undefined while the parse survives. */
  removedBy(index: number): Cause | undefined {
    return this.isAlive(index) ? undefined : (this.#causes?.[index] ?? this.#firstCause);
  }

  isAlive(index: number): boolean {
    return index < NARROW ? (this.#gone & (1 << index)) === 0 : this.#causes?.[index] === undefined;
  }

  /** The index of the first surviving parse. */
  firstAlive(): number {
    let index = 0;
    while (!this.isAlive(index)) index++;
    return index;
  }

  survivors(): Parse[] {
    return this.parses.filter((_, index) => this.isAlive(index));
  }

  /** Returns whether the parse was removed by this call. */
  remove(index: number, cause: Cause): boolean {
    if (this.fixed || this.open < 2 || !this.isAlive(index)) return false;
    this.#firstCause ??= cause;
    if (index < NARROW) this.#gone |= 1 << index;
    if (index >= NARROW || cause !== this.#firstCause) {
      this.#causes ??= new Array(this.size);
      this.#causes[index] = cause;
    }
    this.narrowedBy = cause;
    this.open--;
    return true;
  }

  /** Leaves this parse alone alive, even if it had been removed: a model may overrule the rules it weighs. */
  select(index: number, cause: Cause): void {
    if (this.fixed) return;
    if (!this.isAlive(index)) {
      if (index < NARROW) this.#gone &= ~(1 << index);
      if (this.#causes) this.#causes[index] = undefined;
      this.open++;
    }
    for (let other = 0; this.open > 1; other++) if (other !== index) this.remove(other, cause);
  }

  /** Applies a person's pick to a fresh cohort. `indexes` must not be empty. */
  fix(indexes: readonly number[]): void {
    for (let index = 0; index < this.size; index++) if (!indexes.includes(index)) this.remove(index, PICKED);
    this.fixed = true;
  }
}

/** A multi-word construct over the tokens from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The composed parses: the one unit that later rules see. The tokens keep cohorts of their own. */
  readonly unit: Cohort;
  readonly cause: Cause;
}

/** One sentence on its way through the stages, which narrow it in place. */
export interface Sentence {
  /** One for each token of the input. */
  readonly cohorts: readonly Cohort[];
  /** Sorted by start, never overlapping. */
  readonly spans: Span[];
  /** Token positions that a person has barred from being part of a composed unit. */
  readonly apart?: ReadonlySet<number>;
}

/** Finds the tokens whose word was made after all that it has met, which on a stream are the first of their words. */
export class Newcomers {
  #latest = -1;

  among(sentences: readonly Sentence[]): Cohort[] {
    const found: Cohort[] = [];
    let latest = this.#latest;
    for (let at = 0; at < sentences.length; at++) {
      const { cohorts } = sentences[at];
      for (let token = 0; token < cohorts.length; token++) {
        if (cohorts[token].serial <= latest) continue;
        latest = cohorts[token].serial;
        found.push(cohorts[token]);
      }
    }
    this.#latest = latest;
    return found;
  }
}

export function sentenceOf(words: readonly Word[]): Sentence {
  const cohorts = new Array<Cohort>(words.length);
  for (let at = 0; at < words.length; at++) cohorts[at] = new Cohort(words[at]);
  return { cohorts, spans: [] };
}

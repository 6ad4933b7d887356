/** Some sentences as the numbers of their words on a shelf, on their way to the rules on another thread. */
import type { Cohort, Sentence } from '../morphology/cohort.ts';
import { readParse } from '../morphology/parse.ts';
import { makeWord, type Word } from '../morphology/word.ts';
import { NumberList } from './number-list.ts';
import type { TokenInput } from './tagger.ts';
import { WordNumbers } from './word-numbers.ts';
import { type Spellings, WordShelf } from './word-shelf.ts';

export interface Parcel {
  /** For each sentence its length, and then the number of each word. */
  readonly numbers: Int32Array;
  /** The words that no earlier parcel brought to the shelf. */
  readonly spellings: Spellings;
  /** The numbers are those of a new shelf. */
  readonly afresh: boolean;
}

/** So few that their cohorts stay in the processor's cache from the first stage to the last. */
export const TOKENS_AT_ONCE = 500;

/** A parcel at either end of its way. */
export class Lot {
  readonly #numbers: Int32Array;
  readonly #shelf: WordShelf;
  #at = 0;

  constructor({ numbers }: Parcel, shelf: WordShelf) {
    this.#numbers = numbers;
    this.#shelf = shelf;
  }

  /** Its next sentences, up to the first that brings them to this many tokens. None once all are taken. */
  take(tokens: number): Sentence[] {
    const numbers = this.#numbers;
    const sentences: Sentence[] = [];
    let at = this.#at;
    for (let left = tokens; left > 0 && at < numbers.length; ) {
      const cohorts = new Array<Cohort>(numbers[at++]);
      for (let token = 0; token < cohorts.length; token++) cohorts[token] = this.#shelf.cohort(numbers[at++]);
      sentences.push({ cohorts, spans: [] });
      left -= cohorts.length;
    }
    this.#at = at;
    return sentences;
  }
}

export interface Delivery {
  readonly lot: Lot;
  /** Those that are new on the shelf. Nothing else holds them, so they should be prepared and let go. */
  readonly words: readonly Word[];
}

/** Its parcels must all go to one `Receiver`, in order. */
export class Sender {
  #shelf = new WordShelf();
  #words = new WordNumbers();
  readonly #numbers = new NumberList();
  readonly #analyze: (form: string) => Word;

  /**
   * `analyze` makes the word of a token with no candidates. It is asked about each form once, and about all of a
   * parcel's together, while its tables are at hand.
   */
  constructor(analyze: (form: string) => Word) {
    this.#analyze = analyze;
  }

  /** Adds a sentence to the next parcel. */
  add(tokens: readonly TokenInput[]): void {
    this.#numbers.add(tokens.length);
    this.#words.number(tokens, this.#numbers);
  }

  take(): Delivery & { readonly parcel: Parcel } {
    const shelf = this.#shelf;
    const words = this.#words
      .takeNewcomers()
      .map(({ form, candidates }) => (candidates ? makeWord(form, candidates.map(readParse)) : this.#analyze(form)));
    const parcel = { afresh: shelf.size === 0, numbers: this.#numbers.take(), spellings: shelf.add(words) };
    if (shelf.isFull) [this.#shelf, this.#words] = [new WordShelf(), new WordNumbers()];
    return { parcel, words, lot: new Lot(parcel, shelf) };
  }
}

export class Receiver {
  #shelf: WordShelf | undefined;

  unpack(parcel: Parcel): Delivery {
    if (parcel.afresh || !this.#shelf) this.#shelf = new WordShelf();
    return { words: this.#shelf.copy(parcel.spellings), lot: new Lot(parcel, this.#shelf) };
  }
}

/**
 * The words of some sentences, on their way to the rules on another thread.
 *
 * A word or inflection is spelled out when it is first sent. The receiver keeps it in the place that its serial gives,
 * and from then on that place stands for it, until another takes the place.
 */
import { type Inflection, inflectionOf, makeParse, type Parse } from '../morphology/parse.ts';
import { makeWord, type Word } from '../morphology/word.ts';
import { detached } from '../text/detached.ts';
import { NumberList } from './number-list.ts';

/** How many places there are for each kind. */
const [WORDS, INFLECTIONS] = [1 << 17, 1 << 16];

/**
 * `numbers` has for each sentence its length, and then its words. A word or inflection is its place, or when it is new
 * the complement of its place and then:
 * - for a word, its form, whether it is guessed, the count of its parses, and the root and inflection of each;
 * - for an inflection, its text.
 *
 * A text is given by its length, and is the next piece of `text`. A root of length 0 repeats the one before.
 */
export interface Parcel {
  readonly numbers: Int32Array<ArrayBuffer>;
  readonly text: string;
}

/** Its parcels must all go to one `Receiver`, in order. */
export class Sender {
  /** By place, how often the serials had gone round all places when what the receiver has there was made, and 1 more. */
  readonly #words = new Int32Array(WORDS);
  readonly #inflections = new Int32Array(INFLECTIONS);
  readonly #numbers = new NumberList();
  #pieces: string[] = [];

  /** Adds a sentence to the next parcel. */
  add(words: readonly Word[]): void {
    this.#numbers.add(words.length);
    for (let token = 0; token < words.length; token++) {
      if (this.#isNew(words[token].serial, this.#words, WORDS)) this.#addWord(words[token]);
    }
  }

  take(): Parcel {
    return { numbers: this.#numbers.take(), text: this.#pieces.splice(0).join('') };
  }

  #addText(text: string): void {
    this.#numbers.add(text.length);
    this.#pieces.push(text);
  }

  /** Adds its place. */
  #isNew(serial: number, laps: Int32Array, places: number): boolean {
    const place = serial & (places - 1);
    const lap = (serial - place) / places + 1;
    const isNew = laps[place] !== lap;
    if (isNew) laps[place] = lap;
    this.#numbers.add(isNew ? ~place : place);
    return isNew;
  }

  #addWord({ form, guessed, parses }: Word): void {
    this.#addText(form);
    this.#numbers.add(guessed ? 1 : 0);
    this.#numbers.add(parses.length);
    for (let index = 0; index < parses.length; index++) {
      const { root, inflection } = parses[index];
      if (index > 0 && root === parses[index - 1].root) this.#numbers.add(0);
      else this.#addText(root);
      if (this.#isNew(inflection.serial, this.#inflections, INFLECTIONS)) this.#addText(inflection.text);
    }
  }
}

export class Receiver {
  readonly #words = new Array<Word>(WORDS);
  readonly #inflections = new Array<Inflection>(INFLECTIONS);
  #numbers: Int32Array = new Int32Array(0);
  #at = 0;
  #text = '';
  #textAt = 0;

  unpack({ numbers, text }: Parcel): Word[][] {
    const sentences: Word[][] = [];
    this.#numbers = numbers;
    this.#text = text;
    this.#at = this.#textAt = 0;
    while (this.#at < numbers.length) sentences.push(this.#nextSentence());
    return sentences;
  }

  #next(): number {
    return this.#numbers[this.#at++];
  }

  #nextText(): string {
    const start = this.#textAt;
    this.#textAt += this.#next();
    return detached(this.#text.slice(start, this.#textAt));
  }

  #nextSentence(): Word[] {
    const words = new Array<Word>(this.#next());
    for (let token = 0; token < words.length; token++) {
      const place = this.#next();
      words[token] = place >= 0 ? this.#words[place] : this.#newWord(~place);
    }
    return words;
  }

  #newWord(place: number): Word {
    const form = this.#nextText();
    const guessed = this.#next() === 1;
    const parses = new Array<Parse>(this.#next());
    let root = '';
    for (let index = 0; index < parses.length; index++) {
      root = this.#nextText() || root;
      parses[index] = makeParse(root, this.#nextInflection());
    }
    this.#words[place] = makeWord(form, parses, guessed);
    return this.#words[place];
  }

  #nextInflection(): Inflection {
    const place = this.#next();
    if (place < 0) this.#inflections[~place] = inflectionOf(this.#nextText());
    return this.#inflections[place < 0 ? ~place : place];
  }
}

/**
 * The distinct words of a long text, kept as numbers and a few long strings. As objects, a hundred thousand words take
 * several times the memory, and the garbage collector copies each of them twice.
 */
import { Cohort, type WordSource } from '../morphology/cohort.ts';
import { NumberStore } from '../morphology/number-store.ts';
import { type Inflection, inflectionOf, makeParse, type Parse } from '../morphology/parse.ts';
import { Records } from '../morphology/records.ts';
import { restoredWord, type Word } from '../morphology/word.ts';
import { detached } from '../text/detached.ts';
import { NumberList } from './number-list.ts';

/** Some words, spelled out. It is plain data, which can go to a shelf on another thread. */
export interface Spellings {
  /**
   * For each word: its form, whether it is guessed, the count of its parses, and the root and the inflection of each.
   * A form or root is given by its length, and is the next piece of `text`. A root of length 0 repeats the one before.
   */
  readonly numbers: Int32Array;
  readonly text: string;
  /** Those that no earlier spellings had. They are numbered through all. */
  readonly inflections: readonly string[];
}

/** The fields that every token needs of its word, and those that say where the word is spelled. */
const [SERIAL, SIZE, FACTS] = [0, 1, 2];
/** `RESTORED` counts from 1 into the words that have been asked for. */
const [SPELLINGS, NUMBERS_AT, TEXT_AT, RESTORED, PLACE] = [0, 1, 2, 3, 4];

/** Words, their letters, and the numbers that spell them, at any of which a shelf is full. */
const [MOST_WORDS, MOST_LETTERS, MOST_NUMBERS] = [160_000, 8_000_000, 2_000_000];

/** A word is known by its number, counting from 0 in the order in which they came. */
export class WordShelf implements WordSource {
  size = 0;
  #letters = 0;
  #numbers = 0;
  readonly #facts = new NumberStore();
  readonly #places = new NumberStore();
  readonly #spellings: Spellings[] = [];
  readonly #inflections: Inflection[] = [];
  /** By the serial of an inflection, its number. */
  readonly #inflectionNumbers = new Records();
  readonly #restored: Word[] = [];
  /** How far the latest word that was read went, in its numbers and its text. */
  #numbersAt = 0;
  #textAt = 0;

  /** It still takes words, but memory stays flat only if a new shelf takes over. */
  get isFull(): boolean {
    return this.size >= MOST_WORDS || this.#letters >= MOST_LETTERS || this.#numbers >= MOST_NUMBERS;
  }

  /** Shelves these words. The result lets another shelf `copy` them. */
  add(words: readonly Word[]): Spellings {
    const numbers = new NumberList();
    const pieces: string[] = [];
    const known = this.#inflections.length;
    let letters = 0;
    for (let at = 0; at < words.length; at++) {
      const { form, guessed, parses } = words[at];
      this.#enter(words[at], numbers.length, letters);
      numbers.add(form.length);
      numbers.add(guessed ? 1 : 0);
      numbers.add(parses.length);
      pieces.push(form);
      letters += form.length;
      for (let index = 0; index < parses.length; index++) {
        const { root, inflection } = parses[index];
        const length = index > 0 && root === parses[index - 1].root ? 0 : root.length;
        if (length > 0) pieces.push(root);
        letters += length;
        numbers.add(length);
        numbers.add(this.#numberOf(inflection));
      }
    }
    const inflections = this.#inflections.slice(known).map(({ text }) => text);
    return this.#keep({ numbers: numbers.take(), text: pieces.join(''), inflections });
  }

  /** Shelves what another shelf has added, and returns the words. It must be given all that one adds, in order. */
  copy(spellings: Spellings): Word[] {
    const words: Word[] = [];
    for (const text of spellings.inflections) this.#inflections.push(inflectionOf(text));
    for (let at = 0, textAt = 0; at < spellings.numbers.length; at = this.#numbersAt, textAt = this.#textAt) {
      const word = this.#read(spellings, at, textAt);
      this.#enter(word, at, textAt);
      words.push(word);
    }
    this.#keep(spellings);
    return words;
  }

  /** For a token of this word. It restores the word only if a stage asks for it, which few do once it is prepared. */
  cohort(number: number): Cohort {
    const { data } = this.#facts;
    return new Cohort(this, number, data[1 + number * FACTS + SERIAL], data[1 + number * FACTS + SIZE]);
  }

  word(number: number): Word {
    const { data } = this.#places;
    const place = 1 + number * PLACE;
    if (data[place + RESTORED] === 0) {
      const serial = this.#facts.data[1 + number * FACTS + SERIAL];
      const spellings = this.#spellings[data[place + SPELLINGS]];
      const word = this.#read(spellings, data[place + NUMBERS_AT], data[place + TEXT_AT], serial);
      data[place + RESTORED] = this.#restored.push(word);
    }
    return this.#restored[data[place + RESTORED] - 1];
  }

  #keep(spellings: Spellings): Spellings {
    this.#spellings.push(spellings);
    this.#letters += spellings.text.length;
    this.#numbers += spellings.numbers.length;
    return spellings;
  }

  /** For a word of the spellings that are to be kept next. */
  #enter({ serial, size }: Word, numbersAt: number, textAt: number): void {
    const facts = this.#facts.allocate(FACTS);
    const place = this.#places.allocate(PLACE);
    this.#facts.data[facts + SERIAL] = serial;
    this.#facts.data[facts + SIZE] = size;
    this.#places.data[place + SPELLINGS] = this.#spellings.length;
    this.#places.data[place + NUMBERS_AT] = numbersAt;
    this.#places.data[place + TEXT_AT] = textAt;
    this.size++;
  }

  #numberOf(inflection: Inflection): number {
    const records = this.#inflectionNumbers;
    let record = records.find(inflection.serial);
    if (record === 0) {
      record = records.add(inflection.serial, 1);
      records.data[record] = this.#inflections.push(inflection) - 1;
    }
    return records.data[record];
  }

  #read({ numbers, text }: Spellings, from: number, textFrom: number, serial?: number): Word {
    let textAt = textFrom + numbers[from];
    let at = from + 3;
    const form = detached(text.slice(textFrom, textAt));
    const parses = new Array<Parse>(numbers[from + 2]);
    let root = '';
    for (let index = 0; index < parses.length; index++, at += 2) {
      if (numbers[at] > 0) root = detached(text.slice(textAt, textAt + numbers[at]));
      textAt += numbers[at];
      parses[index] = makeParse(root, this.#inflections[numbers[at + 1]]);
    }
    this.#numbersAt = at;
    this.#textAt = textAt;
    return restoredWord(form, parses, numbers[from + 1] === 1, serial);
  }
}

import type { Cohort } from '../../morphology/cohort.ts';
import type { Parse } from '../../morphology/parse.ts';
import { nextSerial, Records } from '../../morphology/records.ts';
import type { Word } from '../../morphology/word.ts';
import { foldSpelling } from '../../text/letter-case.ts';
import type { CountTable } from '../count-table.ts';
import { hashText, mix } from '../hashing.ts';
import { addTraits, TRAIT } from './traits.ts';

/** What the features need of a word, worked out once for all its tokens: the offset of a record of `TYPE` fields. */
export type WordType = number;

export const TYPE = {
  form: 0,
  /** A sum of the `SHAPE` bits. */
  shape: 1,
  /** The candidates' inflections, in no order: the word's ambiguity class. */
  ambiguity: 2,
  /** The reading that the statistics prefer: what other words take this one for, beyond the reach of the chain. */
  likely: 3,
  /** 1 once its readings have their `prior`, which they get on first use in tagging. */
  scored: 4,
  /** One for each parse. A word with none has one that is blank. */
  readings: 5,
} as const;

/** One candidate of a word type: the offset of its `READING` fields. */
export type Reading = number;

export const READING = {
  traits: 0,
  /** The root, whatever its letter case. */
  root: 1,
  /** The root with its kind. */
  lexeme: 2,
  /** The root with the whole inflection. */
  whole: 3,
  /** The summed weights of its features that need no context. */
  prior: 4,
  size: 5,
} as const;

export const readingAt = (type: WordType, index: number): Reading => type + TYPE.readings + index * READING.size;

export const SHAPE = { capital: 1, allCapitals: 2, apostrophe: 4, digit: 8, mark: 16 } as const;

function shapeOf({ form, folded, plain }: Word): number {
  if (plain) return 0;
  if (!/[\p{L}\p{N}]/u.test(form)) return SHAPE.mark;
  return (
    (form[0] !== folded[0] ? SHAPE.capital : 0) +
    (/^\p{Lu}{2}/u.test(form) ? SHAPE.allCapitals : 0) +
    (/['’]/.test(form) ? SHAPE.apostrophe : 0) +
    (/\d/.test(form) ? SHAPE.digit : 0)
  );
}

const DIGITS = /\d/g;

/** Numbers are alike but for their length. */
const hashSpelling = (text: string): number =>
  hashText(text.charCodeAt(0) <= 57 ? text.replace(DIGITS, '0') : foldSpelling(text));

type Key = (data: Int32Array, reading: Reading) => number;

/** The keys of the root and word-form statistics in the ranker's one table of counts. */
export const COUNTED = {
  /** Times this was the right parse, root and all. */
  parse: (data, reading) => mix(1, data[reading + READING.whole]),
  lexeme: (data, reading) => mix(2, data[reading + READING.lexeme]),
  inflection: (data, reading) => mix(3, data[data[reading + READING.traits] + TRAIT.inflection]),
  /** Times the root was right with this derivation, however inflected. */
  stem: (data, reading) =>
    mix(mix(4, data[reading + READING.root]), data[data[reading + READING.traits] + TRAIT.derivation]),
  /** Times the root was among the candidates and lost to another. */
  passedOver: (data, reading) => mix(5, data[reading + READING.lexeme]),
  /** Times the root was right with a possessor. */
  possessed: (data, reading) => mix(6, data[reading + READING.lexeme]),
} as const satisfies Record<string, Key>;

const BLANK: Parse = {
  text: '',
  root: '',
  inflection: { text: '', groups: [{ text: '', category: '', tags: [''] }], serial: nextSerial() },
};

/** Numbers stored before a tagger's types start afresh, which keeps memory flat on endless input. */
const MOST_STORED = 3_000_000;

/** The word types under one set of statistics, with their readings and traits in the same store. */
export class WordTypes {
  readonly counts: CountTable;
  readonly records = new Records();
  /** Stands for what lies beyond the sentence. */
  readonly beyond: WordType;

  constructor(counts: CountTable) {
    this.counts = counts;
    this.beyond = this.records.allocate(TYPE.readings + READING.size);
    this.#read(BLANK, readingAt(this.beyond, 0));
    this.records.data[this.beyond + TYPE.shape] = SHAPE.mark + 1;
    this.records.data[this.beyond + TYPE.likely] = readingAt(this.beyond, 0);
  }

  /** These types, or none once they have grown many. */
  renewed(): WordTypes {
    return this.records.size > MOST_STORED ? new WordTypes(this.counts) : this;
  }

  ofAll(cohorts: readonly Cohort[]): WordType[] {
    const types = new Array<WordType>(cohorts.length);
    this.records.fetch(cohorts);
    for (let token = 0; token < cohorts.length; token++) {
      types[token] = this.records.find(cohorts[token].serial) || this.#study(cohorts[token].word);
    }
    return types;
  }

  /** A reading that is of no word. */
  readingOf(parse: Parse): Reading {
    return this.#read(parse, this.records.allocate(READING.size));
  }

  #read({ root, inflection }: Parse, reading: Reading): Reading {
    const traits = this.records.find(inflection.serial) || addTraits(inflection, this.records);
    const { data } = this.records;
    const hash = hashSpelling(root);
    data[reading + READING.traits] = traits;
    data[reading + READING.root] = hash;
    data[reading + READING.lexeme] = mix(hash, data[traits + TRAIT.rootKind]);
    data[reading + READING.whole] = mix(hash, data[traits + TRAIT.inflection]);
    return reading;
  }

  #study(word: Word): WordType {
    const { parses, size } = word;
    const type = this.records.add(word.serial, TYPE.readings + Math.max(1, size) * READING.size);
    if (size === 0) this.#read(BLANK, readingAt(type, 0));
    for (let index = 0; index < size; index++) this.#read(parses[index], readingAt(type, index));
    const { data } = this.records;
    for (let index = 0; index < size; index++) {
      data[type + TYPE.ambiguity] += data[data[readingAt(type, index) + READING.traits] + TRAIT.inflection];
    }
    data[type + TYPE.form] = word.plain ? hashText(word.form) : hashSpelling(word.folded);
    data[type + TYPE.shape] = shapeOf(word);
    data[type + TYPE.likely] = size < 2 ? readingAt(type, 0) : this.#likeliest(type, size);
    return type;
  }

  #likeliest(type: WordType, size: number): Reading {
    const { counts } = this;
    const { data } = this.records;
    // The last three are for the word's features, which are soon to be scored.
    for (let reading = readingAt(type, 0); reading < readingAt(type, size); reading += READING.size) {
      counts.fetch(COUNTED.lexeme(data, reading));
      counts.fetch(COUNTED.inflection(data, reading));
      counts.fetch(COUNTED.parse(data, reading));
      counts.fetch(COUNTED.stem(data, reading));
      counts.fetch(COUNTED.passedOver(data, reading));
      counts.fetch(COUNTED.possessed(data, reading));
    }
    let best = readingAt(type, 0);
    let most = 0;
    for (let index = 0; index < size; index++) {
      const reading = readingAt(type, index);
      const expected =
        (counts.get(COUNTED.lexeme(data, reading)) + 0.1) * (counts.get(COUNTED.inflection(data, reading)) + 0.1);
      const weight = counts.get(COUNTED.parse(data, reading)) + expected / (expected + 1e5);
      if (weight <= most) continue;
      best = reading;
      most = weight;
    }
    return best;
  }
}

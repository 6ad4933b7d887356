import { Notes } from '../../morphology/notes.ts';
import { sameParse } from '../../morphology/parse.ts';
import type { LabelledSentence, Word } from '../../morphology/word.ts';
import { isPlainWord } from '../../text/letter-case.ts';
import { CountTable } from '../count-table.ts';
import { mix } from '../hashing.ts';
import { hashSpelling, type Reading, readingOf } from './traits.ts';

/** What the features need of a word, worked out once for all its tokens. */
export interface WordType {
  readonly form: number;
  /** A sum of the `SHAPE` bits. */
  readonly shape: number;
  /** The candidates' inflections, in no order: the word's ambiguity class. */
  readonly ambiguity: number;
  readonly readings: readonly Reading[];
  /** The reading that the statistics prefer: what other words take this one for, beyond the reach of the chain. */
  readonly likely: Reading;
  /** Its readings have their `prior`, which they get on first use in tagging. */
  scored: boolean;
}

export const SHAPE = { capital: 1, allCapitals: 2, apostrophe: 4, digit: 8, mark: 16 } as const;

function shapeOf({ form, folded }: Word): number {
  if (isPlainWord(form)) return 0;
  if (!/[\p{L}\p{N}]/u.test(form)) return SHAPE.mark;
  return (
    (form[0] !== folded[0] ? SHAPE.capital : 0) +
    (/^\p{Lu}{2}/u.test(form) ? SHAPE.allCapitals : 0) +
    (/['’]/.test(form) ? SHAPE.apostrophe : 0) +
    (/\d/.test(form) ? SHAPE.digit : 0)
  );
}

/** The keys of the root and word-form statistics in the ranker's one table of counts. */
export const COUNTED = {
  /** Times this was the right parse, root and all. */
  parse: (reading: Reading): number => mix(1, reading.whole),
  lexeme: (reading: Reading): number => mix(2, reading.lexeme),
  inflection: (reading: Reading): number => mix(3, reading.traits.inflection),
  /** Times the root was right with this derivation, however inflected. */
  stem: (reading: Reading): number => mix(mix(4, reading.root), reading.traits.derivation),
  /** Times the root was among the candidates and lost to another. */
  passedOver: (reading: Reading): number => mix(5, reading.lexeme),
  /** Times the root was right with a possessor. */
  possessed: (reading: Reading): number => mix(6, reading.lexeme),
} as const;

export function countLabels(sentences: readonly LabelledSentence[]): CountTable {
  const counts = new CountTable();
  for (const { words, gold } of sentences) {
    gold.forEach((parse, at) => {
      if (!parse) return;
      const right = readingOf(parse);
      for (const key of [COUNTED.parse, COUNTED.lexeme, COUNTED.inflection, COUNTED.stem]) counts.add(key(right));
      if (right.traits.possessed) counts.add(COUNTED.possessed(right));
      const rivals = words[at].parses.filter((rival) => !sameParse(rival, parse)).map(readingOf);
      const keys = new Set(rivals.filter((rival) => rival.lexeme !== right.lexeme).map(COUNTED.passedOver));
      for (const key of keys) counts.add(key);
    });
  }
  return counts;
}

/** Stands for a word without parses, and for what lies beyond the sentence. */
export const NO_READING: Reading = readingOf({
  text: '',
  root: '',
  inflection: { text: '', groups: [{ text: '', category: '', tags: [''] }] },
});

function likeliest(readings: readonly Reading[], counts: CountTable): Reading {
  if (readings.length < 2) return readings[0] ?? NO_READING;
  let best = readings[0];
  let most = 0;
  for (const reading of readings) {
    const expected = (counts.get(COUNTED.lexeme(reading)) + 0.1) * (counts.get(COUNTED.inflection(reading)) + 0.1);
    const weight = counts.get(COUNTED.parse(reading)) + expected / (expected + 1e5);
    if (weight <= most) continue;
    best = reading;
    most = weight;
  }
  return best;
}

/** The word types under one set of statistics. */
export class WordTypes {
  readonly counts: CountTable;
  readonly #known = new Notes<Word, WordType>('model');

  constructor(counts: CountTable) {
    this.counts = counts;
  }

  of(word: Word): WordType {
    return this.#known.get(word) ?? this.#known.set(word, this.#study(word));
  }

  #study(word: Word): WordType {
    const { parses } = word;
    const readings = new Array<Reading>(parses.length);
    let ambiguity = 0;
    for (let index = 0; index < parses.length; index++) {
      readings[index] = readingOf(parses[index]);
      ambiguity = (ambiguity + readings[index].traits.inflection) | 0;
    }
    const likely = likeliest(readings, this.counts);
    return { form: hashSpelling(word.folded), shape: shapeOf(word), ambiguity, readings, likely, scored: false };
  }
}

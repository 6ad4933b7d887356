import type { Model } from '../../src-main/models/model.ts';
import { type Sentence, sentenceOf } from '../../src-main/morphology/cohort.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { type LabelledSentence, makeWord, type Word } from '../../src-main/morphology/word.ts';

export const accusative = (root: string) => `${root}+Noun+A3sg+Pnon+Acc`;
export const possessed = (root: string) => `${root}+Noun+A3sg+P3sg+Nom`;

/** After a consonant, -(y)I and -(s)I are spelled alike: "evi" is "the house" as an object, or "his house". */
const NOUNS = { evi: 'ev', yolu: 'yol', kalemi: 'kalem', defteri: 'defter', gülü: 'gül', saati: 'saat' };

const CANDIDATES: Record<string, string[]> = {
  ...Object.fromEntries(Object.entries(NOUNS).map(([form, root]) => [form, [accusative(root), possessed(root)]])),
  komşunun: ['komşu+Noun+A3sg+Pnon+Gen'],
  öğrencinin: ['öğrenci+Noun+A3sg+Pnon+Gen'],
  dün: ['dün+Adverb'],
  yine: ['yine+Adverb'],
  gördüm: ['gör+Verb+Pos+Past+A1sg'],
  aradık: ['ara+Verb+Pos+Past+A1pl'],
  güzel: ['güzel+Adj'],
  uzun: ['uzun+Adj'],
  yüz: ['yüz+Noun+A3sg+Pnon+Nom', 'yüz+Num+Card', 'yüz+Verb+Pos+Imp+A2sg'],
  '.': ['.+Punc'],
};

export function wordsOf(text: string): Word[] {
  return text.split(' ').map((form) => makeWord(form, (CANDIDATES[form] ?? []).map(parseOf)));
}

/** The label goes to the ambiguous words; the others have their one parse. */
export function labelled(text: string, label?: string): LabelledSentence {
  const words = wordsOf(text);
  const gold = words.map(({ parses }) => (parses.length === 1 ? parses[0] : label ? parseOf(label) : undefined));
  return { words, gold, document: 0 };
}

/** Every noun but "saati", as an object and as a possession. */
export const CORPUS: LabelledSentence[] = Object.entries(NOUNS)
  .filter(([form]) => form !== 'saati')
  .flatMap(([form, root]) => [
    labelled(`dün ${form} gördüm .`, accusative(root)),
    labelled(`komşunun ${form} güzel .`, possessed(root)),
    labelled(`yine ${form} aradık .`, accusative(root)),
    labelled(`öğrencinin ${form} uzun .`, possessed(root)),
  ]);

export function tagged(model: Model, text: string, prepare?: (sentence: Sentence) => void): Sentence {
  const sentence = sentenceOf(wordsOf(text));
  prepare?.(sentence);
  model.apply(sentence);
  return sentence;
}

export const survivors = (sentence: Sentence, token: number) =>
  sentence.cohorts[token].survivors().map((parse) => parse.text);

export const probabilities = (sentence: Sentence) =>
  sentence.cohorts.map((cohort) => Array.from(cohort.probabilities ?? []));

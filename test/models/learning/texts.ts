import { type Sentence, sentenceOf } from '../../../src-main/morphology/cohort.ts';
import { type Word, wordWithCandidates } from '../../../src-main/morphology/word.ts';

const CANDIDATES: Record<string, string[]> = {
  ev: ['ev+Noun+A3sg+Pnon+Nom'],
  okul: ['okul+Noun+A3sg+Pnon+Nom'],
  evde: ['ev+Noun+A3sg+Pnon+Loc'],
  evdi: ['ev+Noun+A3sg+Pnon+Nom^DB+Verb+Zero+Past+A3sg'],
  evim: ['ev+Noun+A3sg+P1sg+Nom'],
  evin: ['ev+Noun+A3sg+Pnon+Gen'],
  kapısı: ['kapı+Noun+A3sg+P3sg+Nom'],
  kapıyı: ['kapı+Noun+A3sg+Pnon+Acc'],
  camı: ['cam+Noun+A3sg+P3sg+Nom', 'cam+Noun+A3sg+Pnon+Acc'],
  küçük: ['küçük+Adj'],
  hemen: ['hemen+Adverb'],
  yalnız: ['yalnız+Adj', 'yalnız+Adverb'],
  geldi: ['gel+Verb+Pos+Past+A3sg'],
  ve: ['ve+Conj'],
  Deniz: ['Deniz+Noun+Prop+A3sg+Pnon+Nom', 'deniz+Noun+A3sg+Pnon+Nom'],
};

export const wordsOf = (text: string): Word[] =>
  text.split(' ').map((form) => wordWithCandidates(form, CANDIDATES[form]));

/** A text of these sentences, each so many times. */
export const textOf = (counts: Record<string, number>): Word[][] =>
  Object.entries(counts).flatMap(([text, count]) => Array.from({ length: count }, () => wordsOf(text)));

export const sentence = (text: string): Sentence => sentenceOf(wordsOf(text));

export const survivors = ({ cohorts }: Sentence, token: number): string[] =>
  cohorts[token].survivors().map((parse) => parse.text);

import { expect } from 'vitest';
import { readExample } from '../../src-main/grammar/example-text.ts';
import { compileGrammar, formatDiagnostic, type GrammarOptions } from '../../src-main/grammar/grammar.ts';
import { type Cohort, type Sentence, STAGES, sentenceOf } from '../../src-main/morphology/cohort.ts';
import { wordWithCandidates } from '../../src-main/morphology/word.ts';

const NOM = 'A3sg+Pnon+Nom';

/** A small model-labelled lexicon, so that these tests do not change with the analyzer. */
export const LEXICON: Record<string, string[]> = {
  '.': ['.+Punc'],
  ',': [',+Punc'],
  '"': ['"+Punc'],
  benim: ['ben+Pron+Pers+A1sg+Pnon+Gen', 'ben+Noun+A3sg+P1sg+Nom'],
  senin: ['sen+Pron+Pers+A2sg+Pnon+Gen'],
  evin: ['ev+Noun+A3sg+P2sg+Nom', 'ev+Noun+A3sg+Pnon+Gen', `evin+Noun+${NOM}`],
  evi: ['ev+Noun+A3sg+P3sg+Nom', 'ev+Noun+A3sg+Pnon+Acc'],
  eve: ['ev+Noun+A3sg+Pnon+Dat'],
  evden: ['ev+Noun+A3sg+Pnon+Abl'],
  koyuna: ['koyun+Noun+A3sg+Pnon+Dat', 'koy+Noun+A3sg+P3sg+Dat'],
  yaza: ['yaz+Noun+A3sg+Pnon+Dat', 'yaz+Verb+Pos+Opt+A3sg'],
  yaz: [`yaz+Noun+${NOM}`, 'yaz+Verb+Pos+Imp+A2sg'],
  doğru: ['doğru+Adj', 'doğru+Postp+PCDat', `doğru+Noun+${NOM}`],
  sonra: ['sonra+Adverb', 'sonra+Postp+PCAbl'],
  eski: ['eski+Adj'],
  yavaş: ['yavaş+Adj', 'yavaş+Adverb'],
  gelir: ['gel+Verb+Pos+Aor+A3sg', 'gel+Verb+Pos+Aor^DB+Adj+Zero', `gelir+Noun+${NOM}`],
  gelmez: ['gel+Verb+Neg+Aor+A3sg', 'gel+Verb+Neg+Aor^DB+Adj+Zero'],
  bilmez: ['bil+Verb+Neg+Aor+A3sg', 'bil+Verb+Neg+Aor^DB+Adj+Zero'],
  geldi: ['gel+Verb+Pos+Past+A3sg'],
  yardım: [`yardım+Noun+${NOM}`, 'yar+Verb+Pos+Past+A1sg'],
  eder: ['et+Verb+Pos+Aor+A3sg', 'et+Verb+Pos+Aor^DB+Adj+Zero', `eder+Noun+${NOM}`],
  okuduğumdaki: ['oku+Verb+Pos^DB+Noun+PastPart+A3sg+P1sg+Loc^DB+Adj+Rel'],
  Deniz: [`deniz+Noun+${NOM}`, `Deniz+Noun+Prop+${NOM}`],
  "Kaya'ya": ['Kaya+Noun+Prop+A3sg+Pnon+Dat'],
  xqz: [],
};

/** Words are separated by spaces. One that is not in the lexicon has no parses. */
export const wordsOf = (text: string) => text.split(' ').map((form) => wordWithCandidates(form, LEXICON[form] ?? []));

/** A word may bring its own candidates in braces. */
export const fresh = (text: string): Sentence => sentenceOf(readExample(text, wordsOf).words);

export const rulesFile = (text: string) => ({ name: 'test.rules', text });

export const problemsOf = (text: string, options?: GrammarOptions): string[] =>
  compileGrammar([rulesFile(text)], options).diagnostics.map(formatDiagnostic);

/** Fails the test if the rules have an error. */
export function grammarOf(text: string, options?: GrammarOptions) {
  const grammar = compileGrammar([rulesFile(text)], options);
  expect(grammar.diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic)).toEqual([]);
  return grammar;
}

export function tagged(rules: string, text: string | Sentence, options?: GrammarOptions): Sentence {
  const grammar = grammarOf(rules, options);
  const sentence = typeof text === 'string' ? fresh(text) : text;
  for (const stage of STAGES) grammar.apply(sentence, stage);
  return sentence;
}

export const left = (cohort: Cohort): string[] => cohort.survivors().map((parse) => parse.text);

/** How many parses each token has left. */
export const counts = (rules: string, text: string | Sentence): number[] =>
  tagged(rules, text).cohorts.map((cohort) => cohort.open);

import { describe, expect, it } from 'vitest';
import { compileGrammar } from '../../src-main/grammar/grammar.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { wordWithCandidates } from '../../src-main/morphology/word.ts';
import { Evaluation } from '../../src-main/tagging/evaluation.ts';
import { foldsOf } from '../../src-main/tagging/folds.ts';
import { createTagger } from '../../src-main/tagging/tagger.ts';

/** Each token is `form gold candidate…`, with `-` for no label. */
const labelled = (tokens: string[], document = 0) => {
  const fields = tokens.map((token) => token.split(' '));
  return {
    words: fields.map(([form, , ...candidates]) => wordWithCandidates(form, candidates)),
    gold: fields.map(([, gold]) => (gold === '-' ? undefined : parseOf(gold))),
    document,
  };
};

const NOUN = 'yaz+Noun+A3sg+Pnon+Nom';
const VERB = 'yaz+Verb+Pos+Imp+A2sg';
const summer = `yaz ${NOUN} ${NOUN} ${VERB}`;
const write = `yaz ${VERB} ${NOUN} ${VERB}`;
const article = 'bir bir+Det bir+Det bir+Num+Card bir+Adverb';
const stop = '. .+Punc .+Punc';

const noImperatives = createTagger({
  grammar: compileGrammar([{ name: 'a.rules', text: 'rule no-imperative "Rare."\n Mood = Imp : Delete.' }]),
  stages: ['choose'],
});
const reportOn = (...sentences: string[][]) =>
  new Evaluation()
    .add(
      noImperatives,
      sentences.map((tokens) => labelled(tokens)),
    )
    .report();

describe('evaluation', () => {
  it('gives ambiguity, recall and precision as the 1996 paper defines them', () => {
    const [before, after] = reportOn([article, summer, write, stop]).stages;
    expect(before).toMatchObject({ stage: 'analysis', ambiguity: 8 / 4, recall: 1, precision: 4 / 8 });
    expect(after).toMatchObject({ stage: 'choose', ambiguity: 6 / 4, recall: 3 / 4, precision: 3 / 6 });
  });

  it('counts as ambiguous the tokens that had a choice to begin with', () => {
    const [, after] = reportOn([summer, write, stop, stop]).stages;
    expect(after).toMatchObject({ tokens: 4, ambiguousTokens: 2, accuracy: 3 / 4, ambiguousAccuracy: 1 / 2 });
  });

  it('scores the root and the final category apart', () => {
    const [, after] = reportOn([write, 'koyun koy+Noun+A3sg+Pnon+Gen koyun+Noun+A3sg+Pnon+Nom', stop]).stages;
    expect(after).toMatchObject({ rootAccuracy: 2 / 3, categoryAccuracy: 2 / 3, rootAndCategoryAccuracy: 1 / 3 });
  });

  it('compares roots without case and circumflexes', () => {
    const report = reportOn(['Kâğıt kağıt+Noun Kâğıt+Noun', 'IRMAK ırmak+Noun Irmak+Noun', 'il il+Noun Il+Noun']);
    expect(report.mistakes.map(({ position }) => position)).toEqual([2]);
  });

  it('sorts sentences into the columns of Table 7', () => {
    const wrong = (count: number) => Array(count).fill(write);
    const [, after] = reportOn([summer], [article, summer], wrong(1), wrong(2), wrong(4), wrong(5)).stages;
    expect(after.sentences).toEqual({ total: 6, unambiguousCorrect: 1, ambiguousCorrect: 1, wrong: [1, 1, 0, 2] });
  });

  it('leaves out tokens with no label, and counts a word with no parse as wrong', () => {
    const [before] = reportOn([`yaz - ${NOUN} ${VERB}`, 'xq xq+Noun', stop]).stages;
    expect(before).toMatchObject({ tokens: 2, recall: 1 / 2, accuracy: 1 / 2 });
  });

  it('says what became of each gold parse, and counts the confusions', () => {
    const { mistakes, confusions } = reportOn([write, write, 'ev ev+Noun ev+Adj', article]);
    expect(mistakes.map(({ kind, cause }) => [kind, cause?.rule])).toEqual([
      ['removed', 'no-imperative'],
      ['removed', 'no-imperative'],
      ['missing', undefined],
      ['open', undefined],
    ]);
    expect(confusions[0]).toEqual({
      gold: 'Verb+Pos+Imp+A2sg',
      chosen: 'Noun+A3sg+Pnon+Nom',
      count: 2,
      example: 'yaz',
    });
  });

  it('corrects the least confident tenth of the tokens, and no more', () => {
    const report = reportOn([article, 'ev ev+Noun ev+Adj', ...Array(8).fill(stop)]);
    expect(report.stages[1].accuracy).toBe(0.8);
    expect(report.reviewedAccuracy).toBe(0.9);
  });

  it('reports who settled what, and the spread of candidates', () => {
    const { settled, spread } = reportOn([article, summer, stop, 'xq -']).statistics;
    expect(settled).toMatchObject({ unambiguous: 1, constraints: 1, open: 1, unknown: 1, statistics: 0 });
    expect(spread).toEqual([1, 1, 1, 1, 0, 0]);
  });
});

describe('folds', () => {
  it('test each sentence once, and never split a document', () => {
    const sentences = [0, 0, 1, 2, 2, 2, 3, 4].map((document) => labelled([stop], document));
    const folds = foldsOf(sentences, 3);
    expect(new Set(folds.flatMap(({ test }) => test)).size).toBe(8);
    for (const { training, test } of folds) {
      expect(training.length + test.length).toBe(8);
      expect(training.filter((one) => test.some((other) => other.document === one.document))).toEqual([]);
    }
  });

  it('cut a single document into equal runs', () => {
    const sentences = Array.from({ length: 6 }, () => labelled([stop]));
    expect(foldsOf(sentences, 3).map(({ test }) => test.map((one) => sentences.indexOf(one)))).toEqual([
      [0, 1],
      [2, 3],
      [4, 5],
    ]);
  });
});

import { expect, it } from 'vitest';
import { tsvTable } from '../../src-main/formats/tsv.ts';
import { compileStatistics, statisticsRows, trainFrequencies } from '../../src-main/models/statistics.ts';
import { accusative, labelled, possessed, survivors, tagged } from './small-corpus.ts';

const DECISIONS = [
  labelled('evi', possessed('ev')),
  labelled('evi', accusative('ev')),
  labelled('evi', accusative('ev')),
  labelled('yolu', possessed('yol')),
  labelled('yüz', 'yüz+Num+Card'),
  labelled('gülü', accusative('gül')),
  labelled('kalemi'),
];

it('counts the roots and the forms of decided tokens, the most frequent first', () => {
  const { roots, forms } = compileStatistics(DECISIONS);
  expect(roots.map(({ root, count }) => [root, count])).toEqual([
    ['ev', 3],
    ['gül', 1],
    ['yol', 1],
    ['yüz', 1],
  ]);
  expect(forms[0]).toEqual({ form: 'evi', parse: accusative('ev'), count: 2 });
});

it('exports them as a table, quoting what would break it or run in a spreadsheet', () => {
  const statistics = {
    roots: [{ root: 'ev', category: 'Noun', count: 3 }],
    forms: [
      { form: '"', parse: '"+Punc', count: 1 },
      { form: '=A1', parse: '=A1+Noun', count: 2 },
    ],
  };
  expect(tsvTable(statisticsRows(statistics))).toBe(
    `kind\titem\tanalysis\tcount\nroot\tev\tNoun\t3\nform\t""""\t"""+Punc"\t1\nform\t'=A1\t'=A1+Noun\t2\n`,
  );
});

it('prefers the parse that the form had most often', () => {
  const sentence = tagged(trainFrequencies(DECISIONS), 'evi yolu yüz');
  expect([0, 1, 2].flatMap((token) => survivors(sentence, token))).toEqual([
    accusative('ev'),
    possessed('yol'),
    'yüz+Num+Card',
  ]);
});

it('prefers the commoner inflection for a new form', () => {
  expect(survivors(tagged(trainFrequencies(DECISIONS), 'saati'), 0)).toEqual([accusative('saat')]);
});

it('chooses among what the rules left', () => {
  const sentence = tagged(trainFrequencies(DECISIONS), 'evi', ({ cohorts }) => {
    cohorts[0].remove(1, { stage: 'delete', rule: 'no-object' });
  });
  expect(survivors(sentence, 0)).toEqual([possessed('ev')]);
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cohort } from '../../src-main/morphology/cohort.ts';
import { inflectionFrom, lastGroup, makeParse, parseOf, sameParse } from '../../src-main/morphology/parse.ts';
import { treebankColumns, treebankParse } from '../../src-main/morphology/treebank-parse.ts';
import { wordWithCandidates } from '../../src-main/morphology/word.ts';

it('reads a parse as a root and its inflectional groups', () => {
  const parse = parseOf('gel+Verb+Pos^DB+Noun+PastPart+A3sg+P1sg+Loc^DB+Adj+Rel');
  expect(parse.root).toBe('gel');
  expect(parse.inflection.groups.map((group) => group.category)).toEqual(['Verb', 'Noun', 'Adj']);
  expect(lastGroup(parse).tags).toEqual(['Adj', 'Rel']);
});

it('takes a plus sign or a backslash as a root', () => {
  expect(['++Punc', '\\+Punc', 'C+++Noun'].map((text) => parseOf(text).root)).toEqual(['+', '\\', 'C++']);
});

it('reads back any root and tags that it wrote', () => {
  const part = fc.string({ unit: fc.constantFrom('a', '+', '\\', '^', '^DB', ' ', '='), minLength: 1, maxLength: 4 });
  const groups = fc.array(fc.array(part, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(part, groups, (root, tags) => {
      const read = parseOf(makeParse(root, inflectionFrom(tags)).text);
      expect([read.root, read.inflection.groups.map((group) => group.tags)]).toEqual([root, tags]);
    }),
    { seed: 1994, numRuns: 1000 },
  );
});

it('compares roots without regard to letter case and circumflexes', () => {
  expect(sameParse(parseOf('MİLLÎ+Adj'), parseOf('milli+Adj'))).toBe(true);
  expect(sameParse(parseOf('milli+Adj'), parseOf('mıllı+Adj'))).toBe(false);
});

it('carries the columns of a treebank word there and back', () => {
  const columns = { lemma: 'a+b', upos: 'NOUN', xpos: 'subst:sg', feats: 'Case=Nom|Number=Sing' };
  expect(treebankColumns(parseOf(treebankParse(columns).text))).toEqual(columns);
});

it('forgets the order of the candidates, and never removes the last one', () => {
  const cohort = new Cohort(wordWithCandidates('en', ['en+Noun', 'en+Adverb']));
  const cause = { stage: 'delete', rule: 'any' };
  expect([cohort.remove(1, cause), cohort.remove(0, cause)]).toEqual([true, false]);
  expect(cohort.survivors().map((parse) => parse.text)).toEqual(['en+Adverb']);
});

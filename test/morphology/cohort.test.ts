import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cohort } from '../../src-main/morphology/cohort.ts';
import { inflectionOf, makeParse, parseOf } from '../../src-main/morphology/parse.ts';
import { makeWord, wordWithCandidates } from '../../src-main/morphology/word.ts';

const seed = 1994;
const CAUSES = ['a', 'b', 'c'].map((rule) => ({ stage: 'choose', rule }));

it('a cohort of any width remembers what removed each parse, and gives it up to a model', () => {
  const step = fc.record({ at: fc.nat(), cause: fc.constantFrom(...CAUSES), selects: fc.nat(9).map((n) => n === 9) });
  const law = (width, steps) => {
    const parses = Array.from({ length: width }, (_, at) => parseOf(`ev${at}+Noun`));
    const cohort = new Cohort(makeWord('ev', parses));
    let causes = parses.map(() => undefined);
    for (const { at, cause, selects } of steps) {
      const index = at % width;
      if (selects) {
        cohort.select(index, cause);
        causes = causes.map((old, other) => (other === index ? undefined : (old ?? cause)));
      } else {
        cohort.remove(index, cause);
        if (causes.filter((old) => !old).length > 1) causes[index] ??= cause;
      }
      expect(parses.map((_, other) => cohort.removedBy(other))).toEqual(causes);
      expect([cohort.open, cohort.firstAlive()]).toEqual([
        causes.filter((old) => !old).length,
        causes.indexOf(undefined),
      ]);
    }
  };
  fc.assert(fc.property(fc.constantFrom(1, 2, 5, 30, 31, 33, 70), fc.array(step, { maxLength: 40 }), law), { seed });
});

it("a word's parses are distinct and in the order of their texts", () => {
  const root = fc.string({ unit: fc.constantFrom(...'aeşA!+\\ '), minLength: 1, maxLength: 3 });
  const parse = fc
    .tuple(root, fc.constantFrom('Adj', 'Noun', 'Noun+Prop'))
    .map(([r, tags]) => makeParse(r, inflectionOf(tags)));
  const law = (parses) => {
    const texts = (some) => some.map(({ text }) => text);
    expect(texts(makeWord('a', parses).parses)).toEqual([...new Set(texts(parses))].sort());
  };
  fc.assert(fc.property(fc.array(parse, { maxLength: 40, size: 'max' }), law), { seed });
});

it('a form keeps one word for each set of candidates, in whatever order they come', () => {
  const [both, one] = [['yaz+Noun', 'yaz+Verb'], ['yaz+Noun']].map((list) => wordWithCandidates('yaz', list));
  expect(wordWithCandidates('yaz', ['yaz+Verb', 'yaz+Noun'])).toBe(both);
  expect(wordWithCandidates('yaz', ['yaz+Noun'])).toBe(one);
  const list = ['yaz+Adj'];
  wordWithCandidates('yaz', list);
  list[0] = 'yaz+Det';
  expect(wordWithCandidates('yaz', list).parses.map(({ text }) => text)).toEqual(['yaz+Det']);
});

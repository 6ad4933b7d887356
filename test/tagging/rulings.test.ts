import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cohort, sentenceOf } from '../../src-main/morphology/cohort.ts';
import { wordWithCandidates } from '../../src-main/morphology/word.ts';
import { RulingReader, RulingWriter } from '../../src-main/tagging/rulings.ts';

const CAUSES = ['a', 'b', 'c'].map((rule) => ({ stage: 'choose', rule, signature: rule }));
const WORDS = [0, 1, 2, 4, 40].map((size) =>
  wordWithCandidates(
    'ev',
    Array.from({ length: size }, (_, at) => `ev+Tag${at}`),
  ),
);

const cohort = fc
  .record({
    word: fc.constantFrom(...WORDS),
    removals: fc.array(fc.tuple(fc.nat(), fc.constantFrom(...CAUSES)), { maxLength: 5 }),
    votes: fc.option(fc.constant([1.5, -2]), { nil: undefined }),
  })
  .map(({ word, removals, votes }) => {
    const made = Object.assign(new Cohort(word), { votes });
    for (const [index, cause] of removals) made.remove(index % word.size, cause);
    return made;
  });
const sentence = fc.array(cohort, { maxLength: 4 }).map((cohorts) => ({ cohorts, spans: [] }));

const stateOf = ({ cohorts }) =>
  cohorts.map((one) => [one.open, one.narrowedBy, one.votes, one.parses.map((_, index) => one.removedBy(index))]);

it('tokens come back from another thread with their removals, their last cause and their votes', () => {
  const [writer, reader] = [new RulingWriter(), new RulingReader()];
  const law = (sentences) => {
    for (const one of sentences) writer.add(one);
    const here = sentences.map(({ cohorts }) => sentenceOf(cohorts.map(({ word }) => word)));
    reader.begin(structuredClone(writer.take()));
    for (const one of here) reader.apply(one);
    expect(here.map(stateOf)).toEqual(sentences.map(stateOf));
  };
  fc.assert(fc.property(fc.array(sentence, { maxLength: 4 }), law), { seed: 1994 });
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cohort } from '../../src-main/morphology/cohort.ts';
import { inflectionFrom, makeParse } from '../../src-main/morphology/parse.ts';
import { nextSerial } from '../../src-main/morphology/records.ts';
import { makeWord } from '../../src-main/morphology/word.ts';
import { Receiver, Sender } from '../../src-main/tagging/parcel.ts';

const CAUSES = ['a', 'b', 'c'].map((rule) => ({ stage: 'choose', rule, signature: rule }));

const letters = fc.string({ unit: fc.constantFrom(...'aışİ+^\\ 😀', '\ud83d'), minLength: 1, maxLength: 16 });
const parse = fc
  .tuple(fc.oneof(fc.constant('ev'), letters), fc.array(fc.array(letters, { maxLength: 2 }), { maxLength: 2 }))
  .map(([root, groups]) => makeParse(root, inflectionFrom(groups)));
const word = fc.tuple(letters, fc.array(parse, { maxLength: 4 }), fc.boolean()).map((parts) => makeWord(...parts));
const token = fc.record({
  word: fc.nat(),
  removals: fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...CAUSES)), { maxLength: 3 }),
  votes: fc.option(fc.constant([1.5, -2]), { nil: undefined }),
});
const parcels = fc.array(fc.array(fc.array(token, { maxLength: 4 }), { maxLength: 3 }), { maxLength: 3 });

const seenByModel = (sentences) =>
  sentences.map(({ cohorts }) =>
    cohorts.map((cohort) => ({
      form: cohort.word.form,
      guessed: cohort.word.guessed,
      votes: cohort.votes,
      parses: cohort.parses.map(({ root, inflection }, index) => [root, inflection.groups, cohort.removedBy(index)]),
    })),
  );

function line() {
  const [sender, receiver] = [new Sender(), new Receiver()];
  return (sentences) => receiver.unpack(structuredClone(sender.pack(sentences)));
}

it('a model on another thread sees the words, removals and votes that it would see here', () => {
  const send = line();
  const law = (words, batches) => {
    const cohortOf = ({ word, removals, votes }) => {
      const cohort = Object.assign(new Cohort(words[word % words.length]), { votes });
      for (const [index, cause] of removals) if (index < cohort.size) cohort.remove(index, cause);
      return cohort;
    };
    for (const batch of batches) {
      const sentences = batch.map((tokens) => ({ cohorts: tokens.map(cohortOf), spans: [] }));
      expect(seenByModel(send(sentences))).toEqual(seenByModel(sentences));
    }
  };
  fc.assert(fc.property(fc.array(word, { minLength: 1, maxLength: 4 }), parcels, law), { seed: 1994 });
});

it('words and inflections that take turns in one place are never mistaken for each other', () => {
  const samePlace = (make) => {
    while ((nextSerial() + 1) % 2 ** 18 !== 0);
    return make();
  };
  const [one, other] = ['One', 'Other'].map((tag) => samePlace(() => inflectionFrom([[tag]])));
  const first = samePlace(() => makeWord('ev', [makeParse('ev', one)]));
  const second = samePlace(() => makeWord('el', [makeParse('el', one), makeParse('el', other)]));
  const third = makeWord('at', [makeParse('at', other)]);
  const sentences = [
    { cohorts: [first, second, third, first, first, second].map((one) => new Cohort(one)), spans: [] },
  ];
  expect(seenByModel(line()(sentences))).toEqual(seenByModel(sentences));
});

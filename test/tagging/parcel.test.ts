import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inflectionFrom, makeParse } from '../../src-main/morphology/parse.ts';
import { nextSerial } from '../../src-main/morphology/records.ts';
import { makeWord } from '../../src-main/morphology/word.ts';
import { Receiver, Sender } from '../../src-main/tagging/parcel.ts';

const letters = fc.string({ unit: fc.constantFrom(...'aışİ+^\\ 😀', '\ud83d'), minLength: 1, maxLength: 16 });
const parse = fc
  .tuple(fc.oneof(fc.constant('ev'), letters), fc.array(fc.array(letters, { maxLength: 2 }), { maxLength: 2 }))
  .map(([root, groups]) => makeParse(root, inflectionFrom(groups)));
const word = fc.tuple(letters, fc.array(parse, { maxLength: 4 }), fc.boolean()).map((parts) => makeWord(...parts));
const parcels = fc.array(fc.array(fc.array(fc.nat(), { maxLength: 4 }), { maxLength: 3 }), { maxLength: 3 });

const seenByRules = (sentences) =>
  sentences.map((words) =>
    words.map(({ form, guessed, parses }) => ({
      form,
      guessed,
      parses: parses.map(({ root, inflection }) => [root, inflection.groups]),
    })),
  );

function line() {
  const [sender, receiver] = [new Sender(), new Receiver()];
  return (sentences) => {
    for (const words of sentences) sender.add(words);
    return receiver.unpack(structuredClone(sender.take()));
  };
}

it('rules on another thread see the words that they would see here', () => {
  const send = line();
  const law = (words, batches) => {
    for (const batch of batches) {
      const sentences = batch.map((tokens) => tokens.map((token) => words[token % words.length]));
      expect(seenByRules(send(sentences))).toEqual(seenByRules(sentences));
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
  const sentences = [[first, second, third, first, first, second]];
  expect(seenByRules(line()(sentences))).toEqual(seenByRules(sentences));
});

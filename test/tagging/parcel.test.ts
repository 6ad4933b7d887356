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

const wordsIn = (sentences) => sentences.map(({ cohorts }) => cohorts.map(({ word }) => word));

/** Sends batches of sentences, and returns the words that arrive, once it has seen that the sender keeps the same. */
function line(add = (sender, words) => sender.addWords(words), analyze = asRoot) {
  const [sender, receiver] = [new Sender(analyze), new Receiver()];
  return (sentences) => {
    for (const sentence of sentences) add(sender, sentence);
    const { parcel, lot } = sender.take();
    const arrived = wordsIn(receiver.unpack(structuredClone(parcel)).lot.take(Infinity));
    expect(seenByRules(wordsIn(lot.take(Infinity)))).toEqual(seenByRules(arrived));
    return arrived;
  };
}

const asRoot = (form) => makeWord(form, [makeParse(form, inflectionFrom([['Noun']]))]);
const tokensOf = (forms) => forms.map((form) => ({ form }));

it('a form is analysed once, however many parcels have it', () => {
  const law = (batches) => {
    const asked = [];
    const analyze = (form) => asRoot(asked[asked.push(form) - 1]);
    const send = line((sender, forms) => sender.addForms(tokensOf(forms)), analyze);
    for (const batch of batches) expect(send(batch).map((words) => words.map(({ form }) => form))).toEqual(batch);
    expect(asked).toEqual([...new Set(batches.flat(2))]);
  };
  const form = fc.oneof(fc.constantFrom('ev', 'eve', 'ev\0'), letters);
  fc.assert(fc.property(fc.array(fc.array(fc.array(form), { maxLength: 3 }), { maxLength: 3 }), law), { seed: 1994 });
});

it('a full shelf is replaced at both ends, and parcels that are under way keep their words', () => {
  const [sender, receiver] = [new Sender(asRoot), new Receiver()];
  const long = Array.from({ length: 500 }, (_, at) => `${at}`.padEnd(9000, 'a'));
  const batches = [['ev', ...long], ['el', 'ev'], ['ev']];
  const sent = batches.map((forms) => {
    sender.addForms(tokensOf(forms));
    return sender.take();
  });
  expect(sent.map(({ parcel, words }) => [parcel.afresh, words.length])).toEqual([
    [true, 501],
    [true, 2],
    [false, 0],
  ]);
  for (const lots of [sent, sent.map(({ parcel }) => receiver.unpack(parcel))]) {
    expect(lots.map(({ lot }) => wordsIn(lot.take(Infinity))[0].map(({ form }) => form))).toEqual(batches);
  }
});

it('a lot is taken in whole sentences', () => {
  const sender = new Sender(asRoot);
  for (const length of [2, 2, 0, 5, 1]) sender.addForms(tokensOf(Array(length).fill('ev')));
  const { lot } = sender.take();
  const lengths = () => lot.take(3).map(({ cohorts }) => cohorts.length);
  expect([lengths(), lengths(), lengths(), lengths()]).toEqual([[2, 2], [0, 5], [1], []]);
});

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

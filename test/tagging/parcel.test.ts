import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inflectionFrom, makeParse } from '../../src-main/morphology/parse.ts';
import { nextSerial } from '../../src-main/morphology/records.ts';
import { makeWord, wordWithCandidates } from '../../src-main/morphology/word.ts';
import { Receiver, Sender } from '../../src-main/tagging/parcel.ts';

const letters = fc.string({ unit: fc.constantFrom(...'aışİ+^\\ 😀', '\ud83d'), minLength: 1, maxLength: 16 });
const parse = fc
  .tuple(fc.oneof(fc.constant('ev'), letters), fc.array(fc.array(letters, { maxLength: 2 }), { maxLength: 2 }))
  .map(([root, groups]) => makeParse(root, inflectionFrom(groups)).text);
const token = fc.record({
  form: fc.oneof(fc.constantFrom('ev', 'ev\0'), letters),
  candidates: fc.option(fc.array(parse, { maxLength: 4 }), { nil: undefined }),
});
const parcels = fc.array(fc.array(fc.array(fc.nat(), { maxLength: 4 }), { maxLength: 3 }), { maxLength: 3 });

const asRoot = (form) => makeWord(form, [makeParse(form, inflectionFrom([['Noun']]))], form.length % 2 === 0);
const wordOf = ({ form, candidates }) => (candidates ? wordWithCandidates(form, candidates) : asRoot(form));
const tokensOf = (forms) => forms.map((form) => ({ form }));
const wordsIn = (lot) => lot.take(Infinity).map(({ cohorts }) => cohorts.map(({ word }) => word));

const seenByRules = (sentences) =>
  sentences.map((words) =>
    words.map(({ form, guessed, parses }) => ({
      form,
      guessed,
      parses: parses.map(({ root, inflection }) => [root, inflection.groups]),
    })),
  );

/** Sends batches of sentences, and expects the tokens' own words at both ends. */
function line(analyze = asRoot) {
  const [sender, receiver] = [new Sender(analyze), new Receiver()];
  return (sentences) => {
    for (const tokens of sentences) sender.add(tokens);
    const { parcel, lot } = sender.take();
    const wanted = seenByRules(sentences.map((tokens) => tokens.map(wordOf)));
    expect(seenByRules(wordsIn(lot))).toEqual(wanted);
    expect(seenByRules(wordsIn(receiver.unpack(structuredClone(parcel)).lot))).toEqual(wanted);
  };
}

it('both threads see the words that one alone would see', () => {
  const send = line();
  const law = (tokens, batches) => {
    for (const batch of batches) send(batch.map((picks) => picks.map((pick) => tokens[pick % tokens.length])));
  };
  fc.assert(fc.property(fc.array(token, { minLength: 1, maxLength: 4 }), parcels, law), { seed: 1994 });
});

it('one form may come with no candidates, and with any number of different lists', () => {
  const listed = Array.from({ length: 20 }, (_, at) => ({ form: 'ev', candidates: [`ev+Tag${at}`] }));
  line()([[{ form: 'ev' }], listed, listed.toReversed(), [{ form: 'ev' }]]);
  line()([listed.slice(0, 2), [{ form: 'ev' }, { form: 'el' }, { form: 'el' }]]);
});

it('words and inflections that take turns in one place are never mistaken for each other', () => {
  const samePlace = (make) => {
    while ((nextSerial() + 1) % 2 ** 18 !== 0);
    return make();
  };
  const [one, other] = ['One', 'Other'].map((tag) => samePlace(() => inflectionFrom([[tag]])));
  const words = {
    ev: samePlace(() => makeWord('ev', [makeParse('ev', one)])),
    el: samePlace(() => makeWord('el', [makeParse('el', one), makeParse('el', other)])),
    at: makeWord('at', [makeParse('at', other)]),
  };
  const forms = ['ev', 'el', 'at', 'ev', 'ev', 'el'];
  const sender = new Sender((form) => words[form]);
  sender.add(tokensOf(forms));
  const { lot } = new Receiver().unpack(sender.take().parcel);
  expect(seenByRules(wordsIn(lot))).toEqual(seenByRules([forms.map((form) => words[form])]));
});

it('a form is analysed once, however many parcels have it', () => {
  const asked = [];
  const send = line((form) => asRoot(asked[asked.push(form) - 1]));
  send([tokensOf(['ev', 'el', 'ev']), tokensOf(['el'])]);
  send([tokensOf(['at', 'ev', 'at'])]);
  expect(asked).toEqual(['ev', 'el', 'at']);
});

it('a full shelf is replaced at both ends, and parcels that are under way keep their words', () => {
  const [sender, receiver] = [new Sender(asRoot), new Receiver()];
  const long = Array.from({ length: 500 }, (_, at) => `${at}`.padEnd(9000, 'a'));
  const batches = [['ev', ...long], ['el', 'ev'], ['ev']];
  const sent = batches.map((forms) => {
    sender.add(tokensOf(forms));
    return sender.take();
  });
  expect(sent.map(({ parcel, words }) => [parcel.afresh, words.length])).toEqual([
    [true, 501],
    [true, 2],
    [false, 0],
  ]);
  for (const lots of [sent, sent.map(({ parcel }) => receiver.unpack(parcel))]) {
    expect(lots.map(({ lot }) => wordsIn(lot)[0].map(({ form }) => form))).toEqual(batches);
  }
});

it('a lot is taken in whole sentences', () => {
  const sender = new Sender(asRoot);
  for (const length of [2, 2, 0, 5, 1]) sender.add(tokensOf(Array(length).fill('ev')));
  const { lot } = sender.take();
  const lengths = () => lot.take(3).map(({ cohorts }) => cohorts.length);
  expect([lengths(), lengths(), lengths(), lengths()]).toEqual([[2, 2], [0, 5], [1], []]);
});

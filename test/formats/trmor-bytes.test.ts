import fc from 'fast-check';
import { expect, it } from 'vitest';
import { taggedSentence } from '../../src-main/formats/tagged.ts';
import { TrmorDocuments } from '../../src-main/formats/trmor.ts';
import { StretchWriter } from '../../src-main/formats/trmor-bytes.ts';
import { writeCorpus } from '../../src-main/formats/write.ts';
import { sentenceOf } from '../../src-main/morphology/cohort.ts';
import { inflectionFrom, makeParse } from '../../src-main/morphology/parse.ts';
import { makeWord } from '../../src-main/morphology/word.ts';
import { Utf8Buffer } from '../../src-main/text/utf8-buffer.ts';

const letters = fc.string({ unit: fc.constantFrom(...'aışİ+^\\!’😀', '\ud83d'), minLength: 1, maxLength: 4 });
const parse = fc
  .tuple(letters, fc.array(fc.array(letters, { maxLength: 2 }), { maxLength: 2 }))
  .map(([root, groups]) => makeParse(root, inflectionFrom(groups)));
const token = fc.record({ form: letters, parses: fc.array(parse, { maxLength: 4 }), removed: fc.array(fc.nat(3)) });
const sentence = fc.record({
  tokens: fc.array(token, { maxLength: 4 }),
  document: fc.constantFrom(undefined, '', 'a'),
});

it("the tagger's short way to trmor gives the bytes of the writer", () => {
  fc.assert(
    fc.property(fc.array(sentence, { maxLength: 5 }), fc.boolean(), fc.boolean(), (inputs, survivors, candidates) => {
      const tagged = inputs.map(({ tokens }) => {
        const made = sentenceOf(tokens.map(({ form, parses }) => makeWord(form, parses)));
        for (const [at, cohort] of made.cohorts.entries()) {
          for (const index of tokens[at].removed.filter((index) => index < cohort.parses.length)) {
            cohort.remove(index, { stage: 'choose', rule: 'any' });
          }
        }
        return made;
      });
      const options = { survivors, candidates };
      const documents = new TrmorDocuments();
      const starts = inputs.map(({ document }) => document);
      const { stretches } = new StretchWriter(starts, options).add(tagged);
      // The second time, the bytes are those that were kept from the first.
      const piecemeal = new StretchWriter(starts, options);
      for (const one of tagged) piecemeal.add([one]);
      expect(piecemeal.stretches).toEqual(stretches);
      const short = stretches.flatMap(({ document, bytes }) => [Buffer.from(documents.before(document)), bytes]);
      const corpus = inputs.map((input, at) => taggedSentence(input, tagged[at], options));
      const long = [...writeCorpus(corpus, 'trmor', { candidates })].join('');
      expect(Buffer.concat([...short, Buffer.from(documents.end())])).toEqual(Buffer.from(long));
    }),
    { seed: 1994, numRuns: 300 },
  );
});

it('a buffer outgrows its first size, and repeats what it packed', () => {
  const texts = Array.from({ length: 3000 }, (_, at) => `${at}${'ğ'.repeat(at % 7 === 0 ? 300 : at % 5)}`);
  const buffer = new Utf8Buffer();
  for (const text of texts) {
    buffer.add(text);
    buffer.hold(text);
    const packed = new Int32Array(buffer.heldSize);
    buffer.release(packed, 0);
    buffer.addPacked(packed, 0);
  }
  expect(Buffer.from(buffer.take()).equals(Buffer.from(texts.map((text) => text + text).join('')))).toBe(true);
  expect(buffer.take()).toHaveLength(0);
});

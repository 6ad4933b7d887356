import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type CorpusSentence, FORMATS } from '../../src-main/formats/corpus.ts';
import { inflectionOf, makeParse } from '../../src-main/morphology/parse.ts';
import { CAME, formsOf, HOUSE, read, SAMPLE, tokensOf, written, YOUR_HOUSE } from './samples.ts';

const AWKWARD = [
  ...['+', '#', '_', '"', '<S>', '</S>', '<DOC>', '=1+1', 'New York', '\\', "'", "'=", '*', '^', '$', '/', '|', ','],
  ...[';', '(', ')', '[', ']', '<', '>', '"<a>"', '>" x', '# sent_id = 1', '+?', '?', '.', '@', '-', 'C++', 'form'],
  ...['*UNKNOWN*', '\\s', 'a\\', '1', 'NIL', 'DB', '😀', 'a+B c+D'],
];
const form = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc
    .string({ unit: fc.constantFrom(...'aığİ +#_"<>\\\'*^$/|,;()[]=?.@S'), minLength: 1, maxLength: 6 })
    .map((text) => text.trim() || 'a'),
);
const inflection = fc.constantFrom(
  'Punc',
  'Noun+A3sg+Pnon+Nom',
  'Verb+Pos^DB+Adj+PresPart',
  'Pron+PersP+A1sg',
  'Adv',
  'n+gen',
);
const token = fc.tuple(form, fc.uniqueArray(inflection, { minLength: 1, maxLength: 3 })).map(([form, inflections]) => {
  const parses = inflections.map((text) => makeParse(form, inflectionOf(text)).text);
  return { form, parse: parses[0], candidates: parses.toSorted() };
});
const corpus = fc.array(fc.record({ tokens: fc.array(token, { minLength: 1, maxLength: 5 }) }), {
  minLength: 1,
  maxLength: 3,
});
const RUNS = { seed: 1994, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const field = (sentences: readonly CorpusSentence[], name: 'parse' | 'candidates') =>
  sentences.map(({ tokens }) => tokens.map((token) => token[name]));

describe.each(FORMATS.filter((format) => format !== 'text'))('%s', (format) => {
  it('keeps any token that has no parse, and the sentence that it is in', () =>
    fc.assert(
      fc.property(corpus, (sentences) => {
        const bare = sentences.map(({ tokens }) => ({ tokens: tokens.map(({ form }) => ({ form })) }));
        const back = read(written(bare, format), format).sentences;
        expect(formsOf(back)).toEqual(formsOf(sentences));
        expect(field(back, 'parse')).toEqual(field(bare, 'parse'));
      }),
      RUNS,
    ));

  it('is recognized from its content alone', () => {
    expect(read(written(SAMPLE, format, { candidates: true })).format).toBe(format);
    expect(read(written(SAMPLE, format)).format).toBe(format);
  });
});

describe.each(FORMATS.filter((format) => format !== 'text' && format !== 'tokens'))('%s', (format) => {
  it('keeps any token with its parse', () =>
    fc.assert(
      fc.property(corpus, (sentences) => {
        const back = read(written(sentences, format), format).sentences;
        expect(formsOf(back)).toEqual(formsOf(sentences));
        expect(field(back, 'parse')).toEqual(field(sentences, 'parse'));
      }),
      RUNS,
    ));

  it('keeps all candidates when asked, and which one is right unless it is lookup', () =>
    fc.assert(
      fc.property(corpus, (sentences) => {
        const back = read(written(sentences, format, { candidates: true }), format).sentences;
        expect(field(back, 'candidates')).toEqual(field(sentences, 'candidates'));
        if (format !== 'lookup') expect(field(back, 'parse')).toEqual(field(sentences, 'parse'));
      }),
      RUNS,
    ));

  it.each([false, true])("never lets a machine's choice come back as gold (candidates: %s)", (candidates) => {
    const tokens = [
      { form: 'evin', parse: HOUSE, candidates: [YOUR_HOUSE, HOUSE], decidedBy: 'model' },
      { form: 'geldi', parse: CAME, candidates: [CAME], decidedBy: 'user' },
      { form: 'evin', parse: HOUSE, alternatives: [YOUR_HOUSE], decidedBy: 'open' },
      { form: 'geldi', parse: CAME, candidates: [CAME], decidedBy: 'analysis' },
      { form: 'xq', candidates: [], decidedBy: 'unknown' },
    ];
    const back = tokensOf(
      written([{ tokens }, { tokens: [tokens[1]] }], format, { candidates, markMachine: true }),
      format,
    );
    expect(back.map((token) => token.decidedBy ?? 'user')).toEqual([
      'model',
      'user',
      'open',
      'analysis',
      'unknown',
      'user',
    ]);
    expect(back[1].parse).toBe(CAME);
  });

  it('makes up no label for a token that has only candidates', () => {
    const tokens = [{ form: 'evin', candidates: [YOUR_HOUSE, HOUSE] }, SAMPLE[0].tokens[1]];
    const [back] = tokensOf(written([{ tokens }], format, { candidates: true }), format);
    expect(back.parse).toBeUndefined();
    expect(back.candidates).toEqual([YOUR_HOUSE, HOUSE]);
  });
});

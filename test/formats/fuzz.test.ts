import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FORMATS, type Format } from '../../src-main/formats/corpus.ts';
import { readCorpus, streamCorpus } from '../../src-main/formats/read.ts';
import { InputError } from '../../src-main/text/input-error.ts';
import { LIMITS } from '../../src-main/text/limits.ts';
import { read, SAMPLE, written } from './samples.ts';

const RUNS = { seed: 1996, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const sampleIn = (format: Format) => Buffer.from(written(SAMPLE, format, { candidates: true, markMachine: true }));

const debris = fc.oneof(
  fc
    .constantFrom(...'\t\n\r "\\()[]{}<>^$/+#;:,=|_-.*0 9'.split(''), '', '\n\n', 'null', '\u00ad')
    .map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 3 }),
);
const damaged = (bytes: Uint8Array) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length), fc.nat(12), debris), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((all, [at, cut, put]) => Buffer.concat([all.subarray(0, at), put, all.subarray(at + cut)]), bytes),
    );

/** Whatever is read must be fit for every writer, and whatever is refused must be refused as the user's input. */
function readsOrRefuses(bytes: Uint8Array, format: Format | undefined) {
  try {
    const { sentences } = readCorpus(bytes, { file: 'in', format });
    for (const { tokens } of sentences) {
      expect(tokens.length).toBeGreaterThan(0);
      for (const { form, parse, candidates = [] } of tokens) {
        for (const text of [form, parse ?? form, ...candidates]) expect(text).toMatch(/^[^\t\r\n]+$/);
      }
    }
    for (const target of FORMATS) written(sentences, target, { candidates: true, markMachine: true });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^in(:\d+)?: /);
  }
}

async function* inChunks(bytes: Uint8Array, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

describe.each(FORMATS)('the %s reader', (format) => {
  it('reads a damaged file or refuses it by name', () =>
    fc.assert(
      fc.property(damaged(sampleIn(format)), fc.boolean(), (bytes, guess) =>
        readsOrRefuses(bytes, guess ? undefined : format),
      ),
      RUNS,
    ));

  it('reads or refuses every other format', () => {
    for (const other of FORMATS) readsOrRefuses(sampleIn(other), format);
  });

  it('finds no sentence in an empty file', () => {
    for (const text of ['', '\n\n', '\ufeff \r\n']) expect(read(text, format).sentences).toEqual([]);
  });

  it.each([1, 2, 7, 100])('streams the same sentences in chunks of %i bytes', async (size) => {
    const text = `\ufeff${sampleIn(format).toString().replaceAll('\n', '\r\n')}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), sampleIn(format)]) {
      const streamed = await Array.fromAsync(streamCorpus(inChunks(bytes, size), { file: 'in', format }));
      expect(streamed.flat()).toEqual(readCorpus(bytes, { file: 'in', format }).sentences);
    }
  });

  it('yields sentences long before an endless input ends', async () => {
    let given = 0;
    async function* endless() {
      for (; given < 1000; given++) yield sampleIn(format);
    }
    for await (const _ of streamCorpus(endless(), { file: 'in', format })) break;
    expect(given).toBeLessThan(3);
  });

  it('gets through a long run of any one special character', () => {
    for (const unit of [...' \t"\\([<^/+.;#a', '"<', '<a', '\r', '" ']) {
      const run = unit.repeat(100_000 / unit.length);
      const [head, tail] = [sampleIn(format).subarray(0, 90).toString(), '\n'];
      for (const text of [run, `x${run}x`, head + run + tail]) {
        const outcome = () =>
          read(text, format).sentences.every(({ tokens }) => tokens.length <= LIMITS.sentenceTokens);
        try {
          expect(outcome()).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }
    }
  });
});

it('reads a damaged .docx or refuses it by name', () => {
  const xml = '<w:document xmlns:w="x/wordprocessingml/main"><w:p><w:t>Kapı açık.</w:t></w:p></w:document>';
  const archives = ([0, 6] as const).map((level) =>
    damaged(zipSync({ 'word/document.xml': strToU8(xml) }, { level, mtime: '2020-01-02' })),
  );
  fc.assert(
    fc.property(fc.oneof(...archives), (bytes) => readsOrRefuses(bytes, undefined)),
    RUNS,
  );
});

describe('limits', () => {
  it('refuses a token that is too long, by its line', () =>
    expect(() => read(`ev\n${'a'.repeat(10_000)}\n`, 'tokens')).toThrow(/^in:2: the token "a{40}…" is longer than/));

  it('refuses a sentence that is too long', () =>
    expect(() => read('ev\n'.repeat(LIMITS.sentenceTokens + 1), 'tokens')).toThrow(
      /^in:2001: the sentence from line 1 /,
    ));

  it('refuses a token with too many parses', () => {
    const parses = Array.from({ length: LIMITS.parsesPerToken + 1 }, (_, index) => `ev+Tag${index}`);
    expect(() => read(`ev\t${parses.join('\t')}`, 'trmor')).toThrow(/^in:1: "ev" has more than/);
  });

  it('stops reading a line that never ends', async () => {
    async function* endless() {
      for (;;) yield Buffer.alloc(1 << 20, 'a');
    }
    await expect(Array.fromAsync(streamCorpus(endless(), { file: 'in', format: 'jsonl' }))).rejects.toThrow(
      /^in:1: a line/,
    );
  });
});

import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../src-main/formats/corpus.ts';
import { readCorpus } from '../../src-main/formats/read.ts';
import { decodeText, StreamDecoder } from '../../src-main/text/decode.ts';
import { read, SAMPLE, written } from './samples.ts';

const TEXT = 'Iğdır’da “şu” ÇÖĞÜŞİ kâğıt…\n';
const file = 'in';

describe('decoding', () => {
  it.each([
    ['utf-8', false, 0],
    ['utf-8', true, 0],
    ['utf-16le', true, 0],
    ['utf-16be', true, 0],
    ['utf-16le', false, 1],
    ['utf-16be', false, 1],
    ['windows-1254', false, 1],
  ])('detects %s (byte-order mark: %s), and says when that is a guess', (encoding, addBOM, doubts) => {
    const decoded = decodeText(iconv.encode(TEXT, encoding, { addBOM }), { file });
    expect(decoded).toMatchObject({ text: TEXT, encoding, doubts: { length: doubts } });
  });

  it.each(['cp1250', 'Windows-1250', 'win1250'])('takes the encoding %s without doubting it', (encoding) => {
    const decoded = decodeText(iconv.encode('żółć', 'cp1250'), { file, encoding });
    expect(decoded).toEqual({ text: 'żółć', encoding: 'windows-1250', doubts: [] });
  });

  it('trusts a byte-order mark over the chosen encoding, and says so', () => {
    const decoded = decodeText(Buffer.from('\ufeffağ'), { file, encoding: 'latin5' });
    expect(decoded).toMatchObject({ text: 'ağ', doubts: [expect.stringContaining('byte-order mark')] });
  });

  it('finds a code page that shows only late in a stream', () => {
    const decoder = new StreamDecoder({ file }, () => undefined);
    const plain = decoder.push(Buffer.from('bir iki '.repeat(1000)));
    const rest = [...iconv.encode('üç ışık daha', 'cp1254')].map((byte) => decoder.push(Uint8Array.of(byte)));
    expect(plain + rest.join('') + decoder.push(new Uint8Array(), true)).toBe(`${'bir iki '.repeat(1000)}üç ışık daha`);
  });

  it('reads a code page whose only Turkish letter is its last byte', () =>
    expect(decodeText(iconv.encode('kapı', 'cp1254'), { file }).text).toBe('kapı'));

  it('names the line on which a UTF-8 file turns into something else', () => {
    const bytes = Buffer.concat([Buffer.from('ağaç\nçiçek\n'), iconv.encode('kuş\n', 'cp1254')]);
    expect(() => decodeText(bytes, { file })).toThrow(/^in:3: .*not valid utf-8/);
  });

  it.each(['gÃ¼zel Ä±ÅŸÄ±k', 'ýþýk', 'a\ufffdaç'])('warns that %s was once decoded wrongly', (text) =>
    expect(decodeText(Buffer.from(text), { file }).doubts).toEqual([expect.stringContaining('wrong encoding')]),
  );

  it.each([
    ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', /binary/],
    ['%PDF-1.7\n', /PDF/],
    ['SQLite format 3\0', /project/],
    ['\0'.repeat(64), /binary/],
  ])('refuses what is not text: %j', (bytes, cause) =>
    expect(() => decodeText(Buffer.from(bytes, 'latin1'), { file })).toThrow(cause),
  );

  it('lists the encodings when given one that it does not know', () =>
    expect(() => decodeText(Buffer.from('a'), { file, encoding: 'klingon' })).toThrow(/"klingon".*windows-1254/));
});

const AS_SAVED: Record<string, (text: string) => Uint8Array> = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => iconv.encode(text, 'utf-16'),
  'ISO-8859-9': (text) => iconv.encode(text, 'iso-8859-9'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
  'trailing spaces': (text) => Buffer.from(text.replaceAll('\n', ' \n')),
  'decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
  'no-break spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0')),
  'invisible characters': (text) => Buffer.from(text.replaceAll('çocuk', 'ço\u00adcuk').replaceAll('gel', 'g\u200bel')),
};

describe.each(FORMATS)('a %s file', (format) => {
  const text = written(SAMPLE, format, { candidates: true });
  const content = ({ sentences }: ReturnType<typeof read>) =>
    sentences.map(({ tokens }) => tokens.map(({ form, parse, candidates }) => ({ form, parse, candidates })));

  it.each(Object.keys(AS_SAVED))('reads the same with %s', (way) => {
    const corpus = readCorpus(AS_SAVED[way](text), { file });
    expect(corpus.format).toBe(format);
    expect(content(corpus)).toEqual(content(read(text, format)));
  });
});

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src-main/text/limits.ts';
import { cleanForm, Segmenter, segment } from '../../src-main/text/segment.ts';

const split = (text, options = {}) =>
  [...segment(text, options)].map(({ tokens }) => tokens.map(({ form }) => form).join(' ')).join(' | ');

describe('tokens', () => {
  it.each([
    ['a suffix after any apostrophe', "Van'a Van’a Van‘a Vanʼa Van´a Van`a VAN'A Van''a"],
    ['an address with its suffix', "ayse.kaya@posta.edu.tr'ye https://site.org/a?b=1'den site.com.tr'de"],
    ['hashtags and handles', "#deprem @ayse_k'nin"],
    ['times, dates and ranges', "9:30'da 14.05'te 1.2.2003'te 2003-02-01 1914-1918 3–5"],
    ['decimals, thousands and percentages', "3,14 2.500.000 %7,5'i 40% 3/4'ü"],
    ['codes and bound prefixes', "F-16'lar e-posta sosyo-ekonomik Kuva-yı AT&T C++ H2O"],
    ['foreign letters and names with an apostrophe inside', "Søren Łódź'a Müller O'Neill'in"],
    ['an emoji of several code points', '👩‍👩‍👧 👍🏽 🇹🇷'],
  ])('keeps whole %s', (_, text) => expect(split(text)).toBe(text));

  it.each([0, 1, 64, 65, LIMITS.tokenLength])(
    'cuts a suffix of %i letters alike before a space and a tab',
    (length) => {
      for (const word of ["Van'", 'Iğdır’'].map((name) => name + 'a'.repeat(length))) {
        expect(split(`${word} gitti`)).toBe(split(`${word}\tgitti`));
      }
    },
  );

  it.each([
    ['Elma,armut;(erik)', 'Elma , armut ; ( erik )'],
    ['Ankara-Konya yolu', 'Ankara - Konya yolu'],
    ['Adres www.site.org.', 'Adres www.site.org .'],
    ["Buna 'olmaz' dedi", "Buna ' olmaz ' dedi"],
    ["(TDK)'nin sözlüğü", "( TDK ) 'nin sözlüğü"],
    ['Güzel😀😀', 'Güzel 😀 😀'],
  ])('parts the punctuation of %s', (text, tokens) => expect(split(text)).toBe(tokens));
});

describe('sentences', () => {
  it.each([
    ['titles and initials', 'Doç. Dr. A. Demir geldi. Oturdu.', 'Doç. Dr. A. Demir geldi . | Oturdu .'],
    [
      'a word that only looks like a title',
      'Eve av getirdi. Bu iyi av. Yedik.',
      'Eve av getirdi . | Bu iyi av . | Yedik .',
    ],
    ['an abbreviation at the end', 'Un, yağ vb. Bunlar yeter.', 'Un , yağ vb. | Bunlar yeter .'],
    ['an ordinal before a name', '2. Dünya Savaşı bitti.', '2. Dünya Savaşı bitti .'],
    ['a Roman ordinal', 'XIX. yüzyılda IV. Murat yoktu.', 'XIX. yüzyılda IV. Murat yoktu .'],
    ['a number at the end', 'Yaşı 25. Ama genç duruyor.', 'Yaşı 25 . | Ama genç duruyor .'],
    ['a year at the end', 'Yıl 1923. Ankara başkent oldu.', 'Yıl 1923 . | Ankara başkent oldu .'],
    ['speech that runs on', '“Geldin mi?” diye sordu. Sustum.', '“ Geldin mi ? ” diye sordu . | Sustum .'],
    ['a closing quote', '"Geldim." Kapı açıldı.', '" Geldim . " | Kapı açıldı .'],
    ['an opening quote', 'Durdu. "Kim o?"', 'Durdu . | " Kim o ? "'],
    ['an ellipsis inside', 'Şey… bilmiyorum. Ne?! Olmaz.', 'Şey … bilmiyorum . | Ne ? ! | Olmaz .'],
    ['an ironic mark', 'Bu dahi (!) Ali geldi.', 'Bu dahi (!) Ali geldi .'],
    ['text without capitals', 'geldik. sonra gittik.', 'geldik . | sonra gittik .'],
  ])('ends them rightly around %s', (_, text, sentences) => expect(split(text)).toBe(sentences));

  it.each(['\n', '\r\n', '\r'])('goes on over one line end %j, and stops at a blank line', (end) => {
    expect(split(`Başlık${end}${end}Uzun bir${end}cümle.`)).toBe('Başlık | Uzun bir cümle .');
  });

  it('takes each line for one sentence when asked to', () => {
    expect(split('Geldi. Gitti\nSayı 3.\nkaldı', { sentencePerLine: true })).toBe('Geldi . Gitti | Sayı 3 . | kaldı');
  });

  const cases = resolve('../shared/cases/segmentation.tsv');
  it.skipIf(!existsSync(cases))('passes the shared cases', () => {
    for (const line of readFileSync(cases, 'utf8').trim().split('\n')) {
      const [text, sentences] = line.split('\t');
      expect(split(text)).toBe(sentences);
    }
  });
});

describe('text as people save it', () => {
  const text = "Doç. Öztürk İzmir'e 3. kez gitti. Çok şaşırdık.";

  it.each([
    ['decomposed accents', text.normalize('NFD')],
    ['no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['soft hyphens', [...text].join('\u00ad')],
    ['zero-width characters and a BOM', `\ufeff${[...text].join('\u200b')}`],
  ])('gives the same tokens with %s', (_, saved) => {
    expect(split(saved)).toBe("Doç. Öztürk İzmir'e 3. kez gitti . | Çok şaşırdık .");
  });

  const pieces = [
    ...'.,!?"\'’()-%:@',
    ' ',
    ' ',
    ' ',
    '\n',
    '\r\n',
    '\u00ad',
    's\u0327',
    '😀',
    'ev',
    'Bu',
    'Dr',
    'II',
    '3',
    'vb',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));

  it('points every token at its own slice of the source, and loses nothing', () => {
    const law = (source) => {
      const tokens = [...segment(source)].flatMap((sentence) => sentence.tokens);
      for (const { start, end, form } of tokens) expect(cleanForm(source.slice(start, end))).toBe(form);
      expect(tokens.map(({ form }) => form).join('')).toBe(cleanForm(source).replace(/\s/g, ''));
    };
    fc.assert(fc.property(texts, law), { seed: 1, numRuns: 1000 });
  });

  it('gives the same sentences however a stream is cut', () => {
    const law = (source, size, sentencePerLine) => {
      const segmenter = new Segmenter({ sentencePerLine });
      const streamed = [];
      for (let at = 0; at < source.length; at += size) streamed.push(...segmenter.push(source.slice(at, at + size)));
      const whole = [...segment(source, { sentencePerLine })];
      expect([...streamed, ...segmenter.end()]).toEqual(
        whole.map((s) => ({ ...s, text: source.slice(s.start, s.end) })),
      );
    };
    fc.assert(fc.property(texts, fc.integer({ min: 1, max: 9 }), fc.boolean(), law), { seed: 2, numRuns: 1000 });
  });
});

describe('text past the limits', () => {
  it('cuts a word of 10,000 letters into tokens that fit', () => {
    const [{ tokens }] = segment('a'.repeat(10_000));
    expect(tokens.map(({ form }) => form.length)).toEqual([2048, 2048, 2048, 2048, 1808]);
  });

  it.each(['ev ', 'a.', '1-', '" ', 'a@', '! '])('cuts a megabyte of %j into sentences that fit', (unit) => {
    const segmenter = new Segmenter();
    const chunk = unit.repeat(2 ** 16 / unit.length);
    const sentences = [...Array.from({ length: 16 }, () => segmenter.push(chunk)).flat(), ...segmenter.end()];
    expect(sentences.every(({ tokens }) => tokens.length <= LIMITS.sentenceTokens)).toBe(true);
    expect(sentences.at(-1).end).toBe(chunk.repeat(16).trimEnd().length);
  });
});

import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import type { Format } from '../../src-main/formats/corpus.ts';
import { readCorpus, streamCorpus } from '../../src-main/formats/read.ts';
import { CAME, formsOf, HOUSE, read, SAMPLE, tabbed, tokensOf, written, YOUR_HOUSE } from './samples.ts';

describe('text', () => {
  it('ends a sentence at a blank line and not at a wrapped one, and keeps its place', () => {
    const { sentences } = read('Başlık\r\n\r\nKedi bahçede\r\nuyudu.');
    expect(formsOf(sentences)).toEqual([['Başlık'], ['Kedi', 'bahçede', 'uyudu', '.']]);
    expect(sentences[1]).toMatchObject({ offset: 10, line: 3, text: 'Kedi bahçede\r\nuyudu.' });
    expect(sentences[1].tokens[2]).toMatchObject({ start: 14, end: 19 });
  });

  it('takes a sentence a line when told to', () => {
    const { sentences } = readCorpus(Buffer.from('gel\ngit\notur\n'), { file: 'in', sentencePerLine: true });
    expect(formsOf(sentences)).toEqual([['gel'], ['git'], ['otur']]);
  });
});

describe('guessing the format', () => {
  it.each([
    'Geldi.',
    'Evet.\nHayır.\nBelki.\n',
    '("Gel" dedi.) Geldim.',
    '# Başlık\n1 kilo un al.',
    '2^3 kaç $ eder?',
    'a+B ve c+D eşit.',
  ])('takes %j for text', (text) => expect(read(text)).toMatchObject({ format: 'text', doubts: [] }));

  it('says when it is in doubt', () => {
    expect(read('kedi\nuyudu\n.\n')).toMatchObject({ format: 'tokens', doubts: { length: 1 } });
    expect(read(`evin\t${HOUSE}\ngeldi\t${CAME}\n`)).toMatchObject({ format: 'trmor', doubts: { length: 1 } });
    expect(read('ad\tyaş\nAyşe\t30\n')).toMatchObject({ format: 'text', doubts: { length: 1 } });
  });

  it('goes by the content of a misnamed file, and says so', () =>
    expect(read(written(SAMPLE, 'cg'), undefined, 'a.trmor')).toMatchObject({ format: 'cg', doubts: { length: 1 } }));

  it('reports a broken corpus by its name, and does not read it as prose', () =>
    expect(() => read('bozuk satır\n', undefined, 'a.CoNLLU')).toThrow(/^a.CoNLLU:1: /));
});

describe('trmor', () => {
  it('takes the first parse as the label, and sorts the candidates', () =>
    expect(tokensOf(`evin\t${HOUSE}\t${YOUR_HOUSE}\n`, 'trmor')).toEqual([
      { form: 'evin', parse: HOUSE, candidates: [YOUR_HOUSE, HOUSE] },
    ]));

  it('reads the older spellings', () => {
    const lines = [
      '<DOC> <DOC>+BDTag',
      '<TITLE> <TITLE>+BTTag',
      '<S id="7">',
      `evin ${HOUSE}  ${YOUR_HOUSE}`,
      '</S>',
      '</TITLE> </TITLE>+ETTag',
    ];
    const { format, sentences } = read(
      `\ufeff${[...lines, '<S id="8">', "' *UNKNOWN*+ESTag", '<e_name> <e_name>', 'o\to+Pron+PersP o+Det'].join('\r\n')}`,
    );
    expect(format).toBe('trmor');
    expect(sentences).toMatchObject([
      { id: '7', document: '', tokens: [{ form: 'evin', parse: HOUSE, candidates: [YOUR_HOUSE, HOUSE] }] },
      {
        id: '8',
        tokens: [{ parse: '*UNKNOWN*+ESTag' }, { parse: 'o+Pron+PersP', candidates: ['o+Det', 'o+Pron+PersP'] }],
      },
    ]);
  });

  it("writes the pick first, and keeps a machine's mark off the token lines", () => {
    const tokens = [{ form: 'evin', parse: HOUSE, candidates: [YOUR_HOUSE, HOUSE], decidedBy: 'model' }];
    expect(written([{ tokens }], 'trmor')).toBe(tabbed('<S> <S>+BSTag', `evin ${HOUSE}`, '</S> </S>+ESTag'));
    expect(written([{ tokens }], 'trmor', { candidates: true, markMachine: true })).toBe(
      tabbed('<S> <S>+BSTag machine=1:model', `evin ${HOUSE} ${YOUR_HOUSE}`, '</S> </S>+ESTag'),
    );
  });

  it('warns of a file that stops inside a sentence', () =>
    expect(read(`<S>\t<S>+BSTag\nevin\t${HOUSE}`).doubts).toEqual([expect.stringContaining('cut short')]));
});

describe('jsonl', () => {
  it('keeps all that is known of a sentence', () => {
    const gold = {
      decidedBy: 'user',
      annotator: 'Ece',
      time: '2026-01-02T03:04:05Z',
      how: 'pick',
      flagged: true,
      note: 'iki\nsatır',
    };
    const tokens = [
      { form: 'evin', start: 0, end: 4, parse: HOUSE, alternatives: [YOUR_HOUSE], ...gold },
      {
        form: 'geldi',
        start: 5,
        end: 10,
        parse: CAME,
        decidedBy: 'choose',
        rule: 'r',
        confidence: 0.25,
        guessed: true,
      },
    ];
    const sentence = {
      id: 's',
      document: 'd',
      text: 'evin geldi',
      tokens,
      spans: [{ start: 0, end: 2, parse: 'x+Adverb' }],
    };
    expect(read(written([sentence], 'jsonl')).sentences).toEqual([{ ...sentence, line: 1 }]);
  });
});

describe("other analyzers' output", () => {
  it('is read from HFST, without weights and flag diacritics', () =>
    expect(
      tokensOf(tabbed('evin ev@P.X.Y@<n><gen> 0,500000', 'evin ev<n><px2sg> 1.000000', '', 'xq xq+? inf', '')),
    ).toEqual([
      { form: 'evin', candidates: ['ev+n+gen', 'ev+n+px2sg'] },
      { form: 'xq', candidates: [] },
    ]));

  it('is read from Apertium, with clitics, split lemmas, superblanks and unknown words', () => {
    const { sentences } = read(
      '[<b ^x>]^evdi/ev<n>+i<cop><past>$ ^ran off/run<vblex># off$^./.<sent>$ ^a\\/b/*a\\/b$\n^ev<n>$',
    );
    expect(sentences.map(({ tokens }) => tokens.map(({ form, candidates }) => [form, candidates]))).toEqual([
      [
        ['evdi', ['ev+n^DB+cop+past+Lemma=i']],
        ['ran off', ['run off+vblex']],
        ['.', ['.+sent']],
      ],
      [
        ['a/b', []],
        ['ev', ['ev+n']],
      ],
    ]);
  });

  it('is read from CG-3, without removed readings, traces and syntax', () =>
    expect(tokensOf('"<evdi>"\n\t"i" cop @ROOT #1->0 SELECT:3:x\n\t\t"ev" n\n;\t"evdi" np REMOVE:9\n')).toEqual([
      { form: 'evdi', parse: 'ev+n^DB+cop+Lemma=i', candidates: ['ev+n^DB+cop+Lemma=i'] },
    ]));

  it.each([
    ['lookup', (form: string) => `${form}\t${form}+X\n\n`],
    ['cg', (form: string) => `"<${form}>"\n\t"${form}" X\n`],
    ['apertium', (form: string) => `^${form}/${form}<x>$\n`],
  ] as const)('is split at final punctuation where %s marks no sentences', (format, entry) =>
    expect(formsOf(read(['gel', '!', 'git', '.'].map(entry).join(''), format).sentences)).toEqual([
      ['gel', '!'],
      ['git', '.'],
    ]),
  );
});

describe('lisp', () => {
  it("writes the paper's feature names", () =>
    expect(written([{ tokens: [{ form: 'evin', parse: HOUSE }] }], 'lisp')).toBe(
      '(("evin" ((*CAT* N)(*R* "ev")(*AGR* 3SG)(*POSS* NONE)(*CASE* GEN))))\n\n',
    ));

  it("reads tokens in the paper's manner, with no sentence around them", () =>
    expect(tokensOf('("gülerek" ((*CAT* V) (*R* "gül")\n (*SENSE* POS) (*CONV* ADV "yarak")))')[0].parse).toBe(
      'gül+Verb+Pos^DB+Adverb+ByDoingSo',
    ));
});

describe('tsv', () => {
  it('starts no cell as a spreadsheet formula', () => {
    const tokens = ['=1+1', '+', '-3', '@ad', '="a"'].map((form) => ({ form, parse: `${form}+Punc`, note: form }));
    const table = written([{ tokens, id: '=A1', document: '@d' }], 'tsv');
    for (const cell of table.split(/[\t\n]/)) expect(cell).not.toMatch(/^"?[=+\-@]/);
    expect(tokensOf(table)).toEqual(tokens);
  });

  it('keeps documents, and starts no row with an empty cell that an editor might trim', () => {
    const table = written([SAMPLE[1], ...SAMPLE], 'tsv');
    expect(table).not.toMatch(/^\t/m);
    expect(read(table).sentences.map(({ document }) => document)).toEqual([undefined, 'öykü', undefined]);
  });

  const ROW = '1\t1\tev\tev+Noun\tUser\t\t\t\t\t\t\t\t\n';

  it('is not taken for CoNLL-U when its header is padded, and keeps gold that was typed as User', () => {
    const { format, sentences } = read(`sentence \ttoken \tform \t parse\tdecidedBy \n${ROW}`);
    expect([format, sentences[0].tokens]).toEqual(['tsv', [{ form: 'ev', parse: 'ev+Noun', decidedBy: 'user' }]]);
  });

  it('says that the form column is missing from one of its own tables', () => {
    expect(() => read(`sentence\ttoken\tparse\n${ROW}`)).toThrow('no header row with a column named "form"');
  });

  it('reads a table as a spreadsheet saves it', () => {
    const { sentences } = read(
      `Derlem;;;;\nForm;Sentence;Mine;Confidence;Note\nevin;1;x;0,5;"a;""b""\nc"\n;;;;\n";";;;;\ngeldi;2;;75%\n`,
    );
    expect(sentences.map(({ tokens }) => tokens)).toEqual([
      [{ form: 'evin', confidence: 0.5, note: 'a;"b"\nc' }, { form: ';' }],
      [{ form: 'geldi', confidence: 0.75 }],
    ]);
  });
});

describe('.docx', () => {
  const run = (text: string) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
  const body =
    `<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>${run('Başlık')}</w:p><w:p/>` +
    `<w:p>${run('Ke')}${run('di &amp; ')}<w:del>${run('fare')}</w:del><w:ins>${run('köpek')}</w:ins><w:r><w:br/>` +
    `<w:instrText>PAGE</w:instrText></w:r>${run('uyudu.')}</w:p><w:tbl><w:tr><w:tc><w:p>${run('Hücre')}</w:p></w:tc></w:tr></w:tbl>`;
  const namespace = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
  const docx = zipSync({
    'word/document.xml': strToU8(`<w:document xmlns:w="${namespace}"><w:body>${body}</w:body></w:document>`),
  });

  it('gives the text that Word shows, a paragraph apart from the next', () =>
    expect(readCorpus(docx, { file: 'a.docx' })).toMatchObject({
      format: 'text',
      text: 'Başlık\n\nKedi & köpek\nuyudu.\n\nHücre\n',
    }));

  it('is read from a stream too', async () => {
    const batches = await Array.fromAsync(
      streamCorpus(ReadableStream.from([docx.subarray(0, 2), docx.subarray(2)]), { file: '-' }),
    );
    expect(batches.flat()).toHaveLength(3);
  });

  it('is refused when it is cut short, some other archive, or too large', () => {
    expect(() => readCorpus(docx.subarray(0, 90), { file: 'a' })).toThrow(/^a: .*damaged/);
    expect(() => readCorpus(zipSync({ 'a.txt': strToU8('a') }), { file: 'a' })).toThrow(/no Word document/);
    const huge = Buffer.from(zipSync({ 'word/document.xml': strToU8('<a/>') }, { level: 0 }));
    huge.writeUInt32LE(2 ** 31 - 1, huge.indexOf('PK\x01\x02') + 24);
    expect(() => readCorpus(huge, { file: 'a' })).toThrow(/too large/);
  });
});

it.each<[Format, string, RegExp]>([
  ['tokens', 'ev\nev\tNoun\n', /^in:2: a tab inside a token/],
  ['trmor', `<S>\nevin\t${HOUSE}\ngeldi\n`, /^in:3: "geldi" has no parse/],
  ['trmor', 'bu bir cümle\n', /^in:1: "bir" is not a parse/],
  ['jsonl', '{"tokens":[]}\n{"tokens":[\n', /^in:2: not valid JSON/],
  ['jsonl', '{"tokens":[{"form":"a"},{"parse":"a+X"}]}', /^in:1: token 2 has no "form"/],
  ['jsonl', '{"tokens":[{"form":"a","confidence":7}]}', /^in:1: "confidence" of token 1 must be a number from 0 to 1/],
  ['jsonl', '{"tokens":["a"],"spans":[{"start":0,"end":2,"parse":"a+X"}]}', /^in:1: span 1 must cover/],
  ['cg', '\t"ev" Noun\n', /^in:1: a reading with no cohort/],
  ['cg', '"<ev>"\n\t"ev Noun\n', /^in:2: the lemma .* no closing quote/],
  ['cg', '"<ev\n', /^in:1: .* is not closed/],
  ['cg', 'düz yazı\n', /^in:1: no cohort line/],
  ['apertium', '^a/a<n>$\n^b/b<n> ^c/c<n>$', /^in:2: .* has no closing \$/],
  ['apertium', '^a/a<n$', /^in:1: "a<n" is not an analysis/],
  ['lookup', 'ev\tev+Noun\n\nev+Noun\n', /^in:3: .* has no analysis/],
  ['lisp', '(("a")\n ("b")', /^in:1: the list that opens here is never closed/],
  ['lisp', '(("a")\n ("b" ((*CAT* N))))', /^in:2: a parse must be/],
  ['tsv', 'a\tb\n', /^in:1: no header row/],
  ['tsv', 'form\tparse\n"\tx+Punc\nev\tev+X\n', /^in:2: a quote is never closed/],
  ['tsv', 'form\tparse\nev\ta+X\tb+X\n', /^in:2: 3 cells under a header of 2/],
])('a malformed %s file gets its line and cause: %j', (format, text, message) =>
  expect(() => read(text, format)).toThrow(message),
);

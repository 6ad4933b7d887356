import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import {
  type ExternalAnalyzer,
  runAnalyzer,
  runAnalyzerSync,
  splitCommand,
  withExternalCandidates,
} from '../../src-main/formats/external-analyzer.ts';
import { inflectionOf, makeParse } from '../../src-main/morphology/parse.ts';
import { formsOf, HOUSE, read, SAMPLE, tokensOf, written, YOUR_HOUSE } from './samples.ts';

const folder = mkdtempSync(join(tmpdir(), 'tezgah-tools-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Under CI a missing tool fails its tests instead of skipping them. */
const lacks = (...tools: string[]) => process.env.CI !== 'true' && tools.some((tool) => spawnSync(tool, ['-h']).error);
const pipe = (input: string, tool: string, ...args: string[]) =>
  execFileSync(tool, args, { input, encoding: 'utf8', stdio: 'pipe' });

describe.skipIf(lacks('foma', 'flookup'))('the real flookup', () => {
  const transducer = join(folder, 'nouns with a space.bin');
  const compile = () => pipe('', 'foma', '-l', 'fixtures/formats/nouns.foma', '-e', `save stack ${transducer}`, '-s');

  it('serves as an external analyzer', () => {
    compile();
    const tokens = [{ form: 'evin' }, { form: 'kedi' }, { form: 'el', candidates: ['el+Adj'] }];
    const [analysed] = withExternalCandidates({ command: ['flookup', transducer], format: 'lookup' }, [{ tokens }]);
    expect(analysed.tokens.map((token) => token.candidates)).toEqual([[YOUR_HOUSE, HOUSE], [], ['el+Adj']]);
  });

  it('keeps the sentences of a tokens file', () => {
    compile();
    const { format, sentences } = read(pipe('evin\nkedi\n\nel\n.\n', 'flookup', transducer));
    expect(format).toBe('lookup');
    expect(formsOf(sentences)).toEqual([
      ['evin', 'kedi'],
      ['el', '.'],
    ]);
  });
});

describe.skipIf(lacks('vislcg3', 'cg-conv'))('the real CG-3', () => {
  const grammar = join(folder, 'grammar.cg3');
  const vislcg3 = (input: string, ...options: string[]) => {
    writeFileSync(
      grammar,
      'DELIMITERS = "<.>" ;\nSECTION\nSELECT (Gen) IF (1 (P3sg)) ; SELECT (P3sg) IF (-1C (Gen)) ;',
    );
    return pipe(input, 'vislcg3', '-g', grammar, ...options);
  };
  const candidatesOf = (text: string) => tokensOf(text).map(({ form, candidates }) => ({ form, candidates }));
  const expected = SAMPLE.flatMap(({ tokens }) => tokens.map(({ form, candidates }) => ({ form, candidates })));

  it.each([[[]], [['--trace']]])('disambiguates our cg output, and we read its answer %j', (options) => {
    const { sentences } = read(vislcg3(written(SAMPLE, 'cg', { candidates: true }), ...options));
    expect(sentences.map(({ tokens }) => tokens.map((token) => token.candidates))).toEqual(
      SAMPLE.map(({ tokens }) => tokens.map((token) => [token.parse])),
    );
  });

  it('leaves awkward tokens, sentences and machine marks as they were', () => {
    const tokens = ['+', '#', '_', '"', '<S>', '.', '\\', 'New York', '*', 'a" b', ';', '<', '>'].map((form) => ({
      form,
      parse: makeParse(form, inflectionOf('Punc')).text,
      decidedBy: 'model',
    }));
    const { sentences } = read(vislcg3(written([{ tokens }, { tokens }], 'cg', { markMachine: true })));
    expect(sentences).toMatchObject([{ tokens }, { tokens }]);
  });

  it.each([
    ['apertium', '-a', '-C'],
    ['lookup', '-f', '-C'],
    ['cg', '-c', '-A'],
  ] as const)('converts our %s output to a stream with the same candidates', (format, ...options) =>
    expect(candidatesOf(pipe(written(SAMPLE, format, { candidates: true }), 'cg-conv', ...options))).toEqual(expected),
  );

  it('reads the token lines of marked lookup output', () => {
    const tokens = [{ form: 'evin', parse: HOUSE, decidedBy: 'model' }];
    const marked = written([{ tokens }], 'lookup', { markMachine: true });
    expect(candidatesOf(pipe(marked, 'cg-conv', '-f'))).toEqual([{ form: 'evin', candidates: [HOUSE] }]);
  });
});

describe.each([
  ['blocking', async (analyzer: ExternalAnalyzer, forms: string[]) => runAnalyzerSync(analyzer, forms)],
  ['asynchronous', runAnalyzer],
])('running an external analyzer (%s)', (_, run) => {
  const script = (code: string, ...args: string[]): ExternalAnalyzer => ({
    command: [process.execPath, '-e', code, ...args],
    format: 'lookup',
  });

  it('passes arguments as they are, with no shell', async () => {
    const analyses = await run(script('console.log("ev\\t" + process.argv[1] + "+X")', '$HOME; *'), ['ev', 'ev', 'el']);
    expect([...analyses]).toEqual([
      ['ev', ['$HOME; *+X']],
      ['el', []],
    ]);
  });

  it('escapes forms for Apertium', async () => {
    const echo =
      'for (const w of fs.readFileSync(0, "utf8").split(/\\s+/)) if (w) console.log("^" + w + "/" + w + "<n>$")';
    expect((await run({ ...script(echo), format: 'apertium' }, ['a/b', '$'])).get('a/b')).toEqual(['a/b+n']);
  });

  it.each<[ExternalAnalyzer, RegExp]>([
    [{ ...script('setInterval(() => {}, 99)'), timeLimitMs: 200 }, /time limit of 0.2 s/],
    [{ ...script('console.log("a".repeat(99999))'), outputLimitBytes: 1000 }, /more than 1000 bytes/],
    [script('console.error("no transducer"); process.exit(3)'), /exit status 3\): no transducer/],
    [script('console.log("hello")'), /^output of .*:1: /],
    [script('0'), /printed no lookup output/],
    [{ command: [join(folder, 'absent')], format: 'cg' }, /was not found/],
    [{ command: [], format: 'cg' }, /command is empty/],
  ])('says what went wrong: %#', (analyzer, message) => expect(run(analyzer, ['ev'])).rejects.toThrow(message));
});

it('splits a typed command at spaces outside quotes', () => {
  expect(splitCommand(`flookup  -b "my files/tr.bin" C:\\a'b c' | $X`)).toEqual([
    'flookup',
    '-b',
    'my files/tr.bin',
    'C:\\ab c',
    '|',
    '$X',
  ]);
  expect(() => splitCommand('flookup "a')).toThrow(/never closed/);
});

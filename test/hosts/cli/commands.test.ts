import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { AFTER_CLASS, file, folder, LETTER, parsesIn, pathOf, SUMMER, tezgah, trmor } from './terminal.ts';

const gold = file('gold.trmor', trmor(AFTER_CLASS, SUMMER, LETTER));

describe('tezgah check', () => {
  const rule = (example: string) => `rule r "A test."\n  example ${example}\n  Case = _C; Subcat = _C : Output.\n`;

  it('passes a rule whose example holds', async () => {
    expect(await tezgah('check', file('good.rules', rule('Dersten sonra[Postp] geldi.')))).toEqual({
      stdout: '1 rule, 0 errors, 0 warnings; 1 of 1 example passed\n',
      stderr: '',
      status: 0,
    });
  });

  it('fails at the line of an example that does not', async () => {
    const { stderr, status } = await tezgah('check', file('wrong.rules', rule('Dersten sonra[Adverb] geldi.')));
    expect([stderr, status]).toEqual([expect.stringMatching(/^wrong\.rules:2:\d+: an example of "r" fails/), 1]);
  });

  it('reports several errors at once, with line and column', async () => {
    const { stderr, status } = await tezgah('check', file('bad.rules', 'Case = Dative : Output.\nCat = Noun : Outpt.'));
    expect([stderr.match(/^bad\.rules:\d+:\d+/gm), status]).toEqual([['bad.rules:1:8', 'bad.rules:2:14'], 1]);
  });

  it('fails on a warning only with --strict', async () => {
    const rules = file('once.rules', 'Case = _C : Output.');
    expect(await tezgah('check', rules)).toMatchObject({ status: 0, stderr: expect.stringContaining('warning') });
    expect((await tezgah('check', rules, '--strict')).status).toBe(1);
  });
});

describe('tezgah learn-rules', () => {
  it('learns from unambiguous contexts a rule that settles an ambiguous one', async () => {
    const [det, verb] = ['Bu bu+Det', 'bitti bit+Verb+Pos+Past+A3sg'];
    const plain = ['kış', 'ders', 'film'].map((noun) => [det, `${noun} ${noun}+Noun+A3sg+Pnon+Nom`, verb]);
    const doubtful = [det, LETTER[1], verb];
    const corpus = file(
      'raw.trmor',
      trmor(
        ...Array(30)
          .fill([...plain, doubtful])
          .flat(),
      ),
    );
    const learned = pathOf('learned.rules');
    expect((await tezgah('learn-rules', corpus, '--rules', file('none.rules', ''), '-o', learned)).status).toBe(0);
    expect((await tezgah('check', learned)).status).toBe(0);
    const { stdout } = await tezgah('tag', file('in.trmor', trmor(doubtful)), '--rules', learned, '--until', 'learned');
    expect(parsesIn(stdout)[1]).toEqual(['yaz+Noun+A3sg+Pnon+Nom']);
  });
});

describe('tezgah convert', () => {
  it.each(['jsonl', 'conllu', 'cg', 'tsv'])('keeps the labels and candidates through %s', async (format) => {
    await tezgah('convert', gold, '--to', format, '-o', pathOf(`there.${format}`));
    const { stdout } = await tezgah('convert', pathOf(`there.${format}`), '--to', 'trmor');
    const pickThenRest = (text: string) => parsesIn(text).map(([pick, ...rest]) => [pick, ...rest.sort()]);
    expect(pickThenRest(stdout)).toEqual(pickThenRest(readFileSync(gold, 'utf8')));
  });

  it('splits raw text into tokens without tagging it', async () => {
    const { stdout } = await tezgah('convert', file('a.txt', 'Geldi. Gitti.'), '--to', 'tokens');
    expect(stdout).toBe('Geldi\n.\n\nGitti\n.\n\n');
  });
});

describe('tezgah import and export', () => {
  it('give back the gold that went in, the pick first', async () => {
    const project = pathOf('gold.tezgah');
    expect((await tezgah('import', project, gold, '--gold')).stderr).toContain('3 sentences, 11 tokens');
    const { stdout, stderr } = await tezgah('export', project, '--to', 'trmor');
    expect(parsesIn(stdout).map(([pick]) => pick)).toEqual(parsesIn(readFileSync(gold, 'utf8')).map(([pick]) => pick));
    expect(stderr).toContain('0 still open, 0 unconfirmed');
  });

  it('say how much of a raw text is unconfirmed', async () => {
    const project = pathOf('raw.tezgah');
    await tezgah('import', project, file('b.txt', 'Bu yaz bitti.'));
    expect((await tezgah('export', project, '--to', 'jsonl')).stderr).toContain('4 unconfirmed');
    expect((await tezgah('export', project, '--to', 'jsonl', '--confirmed-only')).stdout).toBe('');
  });

  it('make no project from a malformed file', async () => {
    const { stderr } = await tezgah('import', pathOf('never.tezgah'), gold, file('bad.jsonl', '{"tokens": 1}'));
    expect([stderr, existsSync(pathOf('never.tezgah'))]).toEqual([expect.stringMatching(/^bad\.jsonl:1: /), false]);
  });
});

describe('tezgah analyze and generate', () => {
  it('go from a word to its parses and back', async () => {
    expect((await tezgah('analyze', 'kitaba')).stdout).toContain('kitaba\tkitap+Noun+A3sg+Pnon+Dat\tkitab·a\n');
    expect((await tezgah('generate', 'kitap+Noun+A3sg+Pnon+Dat')).stdout).toBe('kitap+Noun+A3sg+Pnon+Dat\tkitaba\n');
  });
});

describe('a slip on the command line', () => {
  it.each([
    [['tag', gold, '--untill', 'choose'], /Did you mean --until\?/],
    [['tag', gold, '--until', 'chose'], /did you mean "choose"\?/],
    [['tag', gold, '--skip', 'model,delte'], /did you mean "delete"\?/],
    [['tag', gold, '--to', 'json'], /did you mean "jsonl"\?/],
    [['tag', gold, '--from', 'xml'], /use one of text, tokens, trmor/],
    [['tag', gold, '--to', 'text'], /no place for parses/],
    [['tag', gold, '--jobs', '0'], /from 1 to 64/],
    [['tag', pathOf('absent.txt')], /^absent\.txt: no such file/],
    [['tag', folder], /is a folder/],
    [['tag', gold, '--model', gold], /^gold\.trmor: /],
    [['tag', gold, '--lexicon', file('roots.txt', '\nev Nuon')], /^roots\.txt:2: .*did you mean "Noun"\?/],
    [['tag', gold, '-o', pathOf('no/such/folder')], /folder does not exist/],
    [['train', gold, '--method', 'morfete', '-o', pathOf('m')], /did you mean "morfette"\?/],
    [['tag', gold, '-o', `${folder}/./gold.trmor`], /also an input/],
    [['train', gold], /--output/],
    [['convert', gold], /--to/],
    [['export', pathOf('absent.tezgah'), '--to', 'trmor'], /^absent\.tezgah: /],
    [['evall', gold, '--json'], /did you mean "eval"\?/],
  ])('%#: is explained, with no output and no stack trace', async (args, message) => {
    const { stdout, stderr, status } = await tezgah(...args);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at |internal error/m);
    expect(stdout).toBe('');
    expect(status).toBeGreaterThan(0);
  });
});

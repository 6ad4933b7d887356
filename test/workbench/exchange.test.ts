import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEEP, deskWith, FACE, HUNDRED, trmor, YOUR_SKIN } from './desk.ts';

const TREEBANK = readFileSync('fixtures/formats/orchard.conllu', 'utf8');
const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('an export', () => {
  it('puts the pick first, and counts what is open and unconfirmed', async () => {
    const desk = await deskWith(trmor([`derin ${DEEP} ${YOUR_SKIN}`, `yüz ${FACE} ${HUNDRED}`, '. .+Punc']), 'a.trmor');
    await desk.call('setStages', { stages: ['analysis'] });
    await desk.pick('derin', YOUR_SKIN);
    const { report, text } = await desk.exported({ format: 'trmor' });
    expect(report).toMatchObject({ sentences: 1, tokens: 3, open: 1, unconfirmed: 1 });
    expect(text).toContain(`derin\t${YOUR_SKIN}\t${DEEP}\n`);
  });

  it.each(['trmor', 'jsonl', 'conllu', 'tsv'])('as %s gives back only people’s choices as gold', async (format) => {
    const desk = await deskWith('Derin gölde yüzdük.');
    await desk.pick('Derin', YOUR_SKIN);
    const again = await deskWith((await desk.exported({ format })).text, `again.${format}`, { gold: true });
    expect((await again.call('search', { decidedBy: 'user' })).hits).toMatchObject([
      { form: 'Derin', parse: YOUR_SKIN },
    ]);
  });

  it('can be limited to confirmed sentences', async () => {
    const desk = await deskWith('Eve döndük. Yemek yedik.');
    await desk.confirm((await desk.sentences())[1]);
    const { report, text } = await desk.exported({ format: 'jsonl', confirmedOnly: true });
    expect(report).toMatchObject({ sentences: 1, open: 0, unconfirmed: 0 });
    expect(jsonLines(text)[0].tokens[0]).toMatchObject({ form: 'Yemek', decidedBy: 'user', annotator: 'Deniz' });
  });

  it('splits the sentences by the seed, each into one part', async () => {
    const desk = await deskWith(Array.from({ length: 20 }, (_, n) => `Tam ${n} kişi geldi.`).join(' '));
    const parts = async (seed) => {
      const { report } = await desk.exported({ format: 'jsonl', split: { seed, train: 80, dev: 10, test: 10 } });
      return report.files.map((file) => jsonLines(readFileSync(file, 'utf8')).map(({ tokens }) => tokens[1].form));
    };
    const first = await parts(1);
    expect(first.map((part) => part.length)).toEqual([16, 2, 2]);
    expect(new Set(first.flat()).size).toBe(20);
    expect(await parts(1)).toEqual(first);
    expect(await parts(2)).not.toEqual(first);
  });

  it.each([true, false])('gives imported CoNLL-U back byte for byte, but for an edit (gold: %s)', async (gold) => {
    const desk = await deskWith(TREEBANK, 'orchard.conllu', { gold });
    expect((await desk.exported({ format: 'conllu' })).text).toBe(TREEBANK);
    const [{ id }] = await desk.sentences();
    await desk.call('pick', { sentence: id, token: 0, parses: ['zzz+X'], how: 'picked' });
    const lines = (await desk.exported({ format: 'conllu' })).text.split('\n');
    const changed = lines.filter((line, at) => line !== TREEBANK.split('\n')[at]);
    expect(changed).toEqual([expect.stringMatching(/^1\t[^\t]+\tzzz\tX\t/)]);
  });

  it('never overwrites a project', async () => {
    const desk = await deskWith('Eve döndük.');
    const { project } = await desk.call('session');
    await expect(desk.call('export', { path: project.path, format: 'trmor' })).rejects.toThrow('the project itself');
    const copy = join(desk.folder, 'copy.tezgah');
    await desk.call('saveAs', { path: copy, copy: true });
    await expect(desk.call('export', { path: copy, format: 'trmor' })).rejects.toThrow('not overwritten');
  });

  it('of a table keeps a formula as text', async () => {
    const desk = await deskWith('=1+1\nev\n', 'a.tokens');
    const path = join(desk.folder, 'hits.tsv');
    await desk.call('exportTable', { path, table: 'concordance', query: { form: '=*' } });
    expect(readFileSync(path, 'utf8')).toContain("\t'=1+1\t");
  });
});

describe('an import', () => {
  it('keeps a file’s labels from the tagger', async () => {
    const tagged = async (line) => (await (await deskWith(trmor([line]), 'a.trmor')).sentences())[0].tokens[0];
    expect(await tagged(`derin ${YOUR_SKIN} ${DEEP}`)).toEqual(await tagged(`derin ${DEEP} ${YOUR_SKIN}`));
  });

  it('can have its labels made gold later', async () => {
    const desk = await deskWith(trmor([`derin ${YOUR_SKIN} ${DEEP}`]), 'a.trmor');
    const [{ id: document }] = (await desk.call('overview')).documents;
    expect(await desk.call('adoptLabels', { document })).toEqual({ gold: 1 });
    expect((await desk.sentences())[0].tokens[0]).toMatchObject({ decidedBy: 'user', parse: { text: YOUR_SKIN } });
  });

  it('adds nothing if one of its files is malformed', async () => {
    const desk = await deskWith('Eve döndük.');
    const files = [desk.write('good.txt', 'Geldik.'), desk.write('bad.trmor', '<S>\nev\tev+Noun\ngel\n</S>\n')];
    await expect(
      desk.call('importFiles', { files: files.map((path) => ({ path })), gold: false, external: false }),
    ).rejects.toThrow(/bad\.trmor:3: /);
    expect((await desk.call('overview')).documents).toHaveLength(1);
  });

  it('adds nothing if it is cancelled', async () => {
    const desk = await deskWith('Eve döndük.');
    const running = desk.reply('importText', {
      name: 'uzun',
      text: 'Eve döndük. '.repeat(20_000),
      sentencePerLine: false,
    });
    await new Promise((resolve) => setImmediate(resolve));
    await desk.call('cancel', { name: 'import' });
    expect(await running).toMatchObject({ ok: false, failure: { kind: 'cancelled' } });
    await desk.restart();
    expect((await desk.call('overview')).documents).toHaveLength(1);
  });

  it('takes candidates from the user’s external analyzer', async () => {
    const desk = await deskWith('Eve döndük.');
    const script = desk.write(
      'analyzer.cjs',
      "for (const w of require('fs').readFileSync(0, 'utf8').split('\\n')) if (w) console.log(w + '\\t' + w + '+N+Sg\\n');",
    );
    await desk.call('setSettings', {
      externalAnalyzer: { command: `"${process.execPath}" "${script}"`, format: 'lookup' },
    });
    await desk.call('importFiles', {
      files: [{ path: desk.write('en.txt', 'A cat sleeps') }],
      gold: false,
      external: true,
    });
    expect((await desk.sentences(1))[0].tokens[1].parse.text).toBe('cat+N+Sg');
  });
});

describe('a colleague’s work', () => {
  const TEXT = 'Derin gölde yüzdük. Yüz kişi geldi.';

  async function merged() {
    const [mine, theirs] = [await deskWith(TEXT), await deskWith(TEXT, 'metin.txt', { annotator: 'other' })];
    await mine.pick('Derin', DEEP);
    await mine.pick('Yüz', HUNDRED);
    await theirs.pick('Derin', DEEP);
    await theirs.pick('Yüz', FACE);
    await theirs.pick('kişi', 'kişi+Noun+A3sg+Pnon+Nom');
    await theirs.call('mergeSentences', await theirs.find('Derin'));
    const path = join(theirs.folder, 'second.tezgah');
    await theirs.call('saveAs', { path, copy: true });
    expect(await mine.call('mergeColleague', { path, annotator: 'Second' })).toEqual({ merged: 3, unmatched: 0 });
    return mine;
  }

  it('fills in where we have no gold, and is compared where we have', async () => {
    const desk = await merged();
    const gold = (await desk.call('search', { decidedBy: 'user' })).hits.map(({ annotator, parse }) => [
      annotator,
      parse,
    ]);
    expect(gold).toEqual([
      ['Deniz', DEEP],
      ['Deniz', HUNDRED],
      ['Second', 'kişi+Noun+A3sg+Pnon+Nom'],
    ]);
    const { pairs, disputes } = await desk.call('comparison');
    // One of two tokens agrees, and chance gives 1/4: kappa is (1/2 - 1/4) / (1 - 1/4).
    expect(pairs).toMatchObject([{ annotators: ['Deniz', 'Second'], tokens: 2, observed: 0.5, root: { observed: 1 } }]);
    expect(pairs[0].kappa).toBeCloseTo(1 / 3);
    expect(disputes.hits).toMatchObject([{ form: 'Yüz', adjudicated: false }]);
  });

  it('keeps each original through adjudication', async () => {
    const desk = await merged();
    const place = await desk.find('Yüz');
    await desk.call('pick', { ...place, parses: [FACE], how: 'adjudicated' });
    const { decision, opinions } = await desk.call('token', place);
    expect(decision.parses).toEqual([FACE]);
    expect(opinions).toMatchObject([
      { annotator: 'Deniz', parses: [HUNDRED] },
      { annotator: 'Second', parses: [FACE] },
    ]);
    expect((await desk.call('comparison')).pairs[0].observed).toBe(0.5);
    expect((await desk.call('overview')).tally.disputed).toBe(0);
  });
});

describe('a model', () => {
  it('trained by Morfette gives the candidates of another language, and is left out of its own score', async () => {
    const desk = await deskWith(TREEBANK, 'orchard.conllu', { gold: true });
    await desk.call('train', { name: 'orchard', method: 'morfette' });
    await desk.restart();
    const [{ id, tokens }] = await desk.sentences();
    const { options } = await desk.call('token', { sentence: id, token: 0 });
    expect(options[0]).toMatchObject({ parse: { text: tokens[0].parse.text }, origin: 'candidate', preferred: true });
    const { scores, trainedOn, tally } = await desk.call('statistics');
    expect(trainedOn).toBe(tally.settled.user);
    expect(scores).toEqual([]);
  });

  it('that follows hand labels is one call away, and stays with the project', async () => {
    const desk = await deskWith('Çiftçiler ürünlerini pazarda sattılar.');
    const possessed = async () => (await desk.sentences())[0].tokens[1].parse.text;
    expect(await possessed()).not.toContain('P3pl');
    await desk.call('addCarefulModel');
    await desk.restart();
    expect(await desk.call('models')).toMatchObject({ active: 'ranker-adapted', method: 'ranker' });
    expect(await possessed()).toBe('ürün+Noun+A3pl+P3pl+Acc');
  });

  it('that is cancelled or damaged leaves the project as it was', async () => {
    const desk = await deskWith(TREEBANK, 'orchard.conllu', { gold: true });
    const training = desk.reply('train', { name: 'x', method: 'ranker' });
    await desk.call('cancel', { name: 'train' });
    expect(await training).toMatchObject({ ok: false, failure: { kind: 'cancelled' } });
    await expect(desk.call('addModel', { path: desk.write('bad.model', 'not a model') })).rejects.toThrow(
      /bad\.model: /,
    );
    expect(await desk.call('models')).toMatchObject({ models: [], active: undefined });
  });
});

describe('the service', () => {
  it('refuses an unknown method and malformed parameters', async () => {
    const desk = await deskWith('Ev.');
    expect(await desk.reply('constructor', {})).toMatchObject({ ok: false, failure: { kind: 'input' } });
    expect((await desk.reply('pick', { sentence: -1 })).failure.message).toMatch(/^pick: .*sentence/s);
    expect((await desk.reply('pick', { sentence: 1, token: 9, parses: ['a+B'], how: 'picked' })).failure.message).toBe(
      'the sentence has no token 10',
    );
  });

  it('starts on the last project, and says why, when the file asked for is missing or binary', async () => {
    const desk = await deskWith('Eve döndük.');
    const { project } = await desk.call('session');
    for (const file of [
      join(desk.folder, 'missing.txt'),
      desk.write('image.txt', Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0])),
    ]) {
      await desk.restart(file);
      expect(await desk.call('session')).toMatchObject({ project, problem: expect.stringContaining(`${file}:`) });
    }
    expect(existsSync(join(desk.folder, 'missing.txt'))).toBe(false);
  });

  it('offers a file whose format is in doubt for preview, each time until it is imported', async () => {
    const desk = await deskWith('Ev.');
    const path = desk.write('kesik.trmor', '<S>\nev\tev+Noun+A3sg+Pnon+Nom\n');
    for (let launch = 0; launch < 2; launch++) {
      await desk.restart(path);
      expect((await desk.call('session')).offer).toBe(path);
    }
    expect((await desk.call('previewImport', { path })).doubts).toEqual([expect.stringContaining('cut short')]);
    await desk.call('importFiles', { files: [{ path }], gold: false, external: false });
    await desk.restart(path);
    expect((await desk.call('session')).offer).toBeUndefined();
  });

  it('finds the work on a text again when the same file is opened', async () => {
    const desk = await deskWith('Ev.');
    const file = desk.write('göl.txt', 'Derin gölde yüzdük.');
    await desk.call('open', { path: file });
    await desk.pick('Derin', YOUR_SKIN);
    await desk.call('newProject');
    await desk.restart(file);
    expect((await desk.sentences())[0].tokens[0].parse.text).toBe(YOUR_SKIN);
  });
});

import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { compileGrammar, shippedRuleFiles } from '../../../src-main/grammar/grammar.ts';
import { deskWith } from '../desk.ts';
import { ALWAYS_ADJECTIVE, BEFORE_NOUN, CORPUS, DEEP, FILE, GOVERNMENT, labWith } from './lab.ts';

const FAULTY = `${BEFORE_NOUN}Case = Dative : Outp`;

describe('the draft', () => {
  it('starts as the shipped rules, with no errors and every example passing', async () => {
    const desk = await deskWith(CORPUS, 'altın.trmor');
    expect(await desk.call('rules')).toMatchObject({ texts: shippedRuleFiles(), diagnostics: [], unsaved: false });
    const { examples } = await desk.call('ruleExamples');
    expect(examples.length).toBeGreaterThan(100);
    expect(examples.filter(({ fault }) => fault)).toEqual([]);
  });

  it('tags as it is typed, and keeps the last good result while it has an error', async () => {
    const lab = await labWith('');
    expect(await lab.left('Derin')).toHaveLength(3);
    await lab.type(BEFORE_NOUN);
    expect(await lab.left('Derin')).toEqual([DEEP]);
    const { diagnostics } = await lab.type('rule before-noun\n  Case = Dative : Output.');
    expect(diagnostics).toMatchObject([{ file: FILE, line: 2, column: 10, message: expect.stringContaining('"Dat"') }]);
    expect(await lab.left('Derin')).toEqual([DEEP]);
    await expect(lab.call('saveRules')).rejects.toThrow(/mine\.rules:2:10: .*draft is kept/);
  });

  it('goes on following a good file while another has an error', async () => {
    const lab = await labWith('');
    await lab.type('Case = ');
    await lab.call('addRuleFile', { name: 'other' });
    await lab.type(BEFORE_NOUN, 'other.rules');
    expect(await lab.left('Derin')).toEqual([DEEP]);
  });

  it('keeps a set in force while a rule of another file needs it', async () => {
    const lab = await labWith('set Wanted = Adj.');
    await lab.call('addRuleFile', { name: 'other' });
    await lab.type('Finalcat = @Wanted : Output.', 'other.rules');
    expect((await lab.type('')).diagnostics).toMatchObject([{ file: 'other.rules' }]);
    expect(await lab.left('Derin')).toEqual([DEEP]);
  });

  it('is on disk half typed, with its last good text, without the project being closed', async () => {
    const lab = await labWith('');
    await lab.type(BEFORE_NOUN);
    await lab.type(FAULTY);
    const [{ path }, copy] = [(await lab.call('session')).project, join(lab.folder, 'killed.tezgah')];
    for (const end of ['', '-wal', '-journal']) if (existsSync(path + end)) copyFileSync(path + end, copy + end);
    await lab.restart(copy);
    expect(await lab.left('Derin')).toEqual([DEEP]);
    expect(await lab.text()).toBe(FAULTY);
  });

  it('still tags, with the same rules off, after an edit of the lexicon', async () => {
    const lab = await labWith(GOVERNMENT);
    await lab.type(GOVERNMENT + BEFORE_NOUN);
    await lab.call('switchRules', { rules: ['government'], on: false });
    await lab.type(GOVERNMENT + FAULTY);
    await lab.call('addRoot', { root: 'zırtapoz', category: 'Noun', flags: [] });
    expect(await lab.left('Derin')).toEqual([DEEP]);
    expect(await lab.left('sonra')).toHaveLength(2);
  });

  it('sends its texts only to a page that does not hold them', async () => {
    const lab = await labWith('');
    const first = await lab.call('rules');
    const second = await lab.call('editRules', { known: first.stamp, file: FILE, text: GOVERNMENT });
    expect(second.texts).toBeUndefined();
    expect((await lab.call('rules', { known: first.stamp })).texts).toEqual([{ name: FILE, text: GOVERNMENT }]);
  });

  it('runs the examples of the text as typed', async () => {
    const lab = await labWith('');
    await lab.type(
      GOVERNMENT.replace('\n', '\n  example Dersten sonra[Postp] uyudu.\n  example Kedi sonra[Postp] geldi.\n'),
    );
    const { examples } = await lab.call('ruleExamples');
    expect(examples.map(({ place, fault }) => [place.line, fault !== undefined])).toEqual([
      [2, false],
      [3, true],
    ]);
  });
});

describe('saving', () => {
  it('is one edit that undo takes back and redo repeats', async () => {
    const lab = await labWith('');
    await lab.type(BEFORE_NOUN);
    await lab.call('saveRules');
    expect((await lab.call('undo')).label).toEqual({ kind: 'rules', subject: FILE });
    expect([await lab.text(), (await lab.left('Derin')).length]).toEqual(['', 3]);
    await lab.call('redo');
    expect(await lab.call('rules')).toMatchObject({ unsaved: false, texts: [{ text: BEFORE_NOUN }] });
  });

  it('does not lose later typing when it is undone', async () => {
    const lab = await labWith('');
    await lab.type(BEFORE_NOUN);
    await lab.call('saveRules');
    await lab.type(FAULTY);
    await lab.call('undo');
    expect(await lab.text()).toBe(FAULTY);
  });

  it('keeps each version, to compare and to restore', async () => {
    const lab = await labWith(GOVERNMENT);
    await lab.call('addRuleFile', { name: 'other' });
    for (const text of [ALWAYS_ADJECTIVE, BEFORE_NOUN]) {
      await lab.type(text, 'other.rules');
      await lab.call('saveRules', { note: text.split(/\s/)[1] });
    }
    const { versions } = await lab.call('ruleVersions');
    expect(versions.map(({ label }) => label)).toEqual(['before-noun', 'always-adjective', 'start', '']);
    expect((await lab.call('ruleVersion', { version: versions[0].id })).changes).toEqual([
      { name: 'other.rules', before: ALWAYS_ADJECTIVE, after: BEFORE_NOUN },
    ]);
    await lab.type('');
    await lab.call('restoreRules', { version: versions[1].id, file: 'other.rules' });
    expect([await lab.text(), await lab.text('other.rules')]).toEqual(['', ALWAYS_ADJECTIVE]);
    await lab.call('restoreRules', { version: versions[0].id });
    expect(await lab.call('rules')).toMatchObject({ unsaved: false });
    await lab.call('restoreRules', { version: versions[3].id });
    expect((await lab.call('rules')).texts).toEqual(shippedRuleFiles());
  });
});

describe('rule files', () => {
  it('run in the order that they are given, which reopening keeps', async () => {
    const lab = await labWith('Finalcat = Adj : Delete.');
    await lab.call('addRuleFile', { name: 'z' });
    await lab.type(ALWAYS_ADJECTIVE, 'z.rules');
    expect(await lab.left('Derin')).not.toContain(DEEP);
    await lab.call('moveRuleFile', { file: 'z.rules', to: 0 });
    await lab.call('renameRuleFile', { file: 'z.rules', name: 'y' });
    await lab.restart();
    expect(await lab.left('Derin')).toEqual([DEEP]);
    await expect(lab.call('renameRuleFile', { file: 'y.rules', name: FILE })).rejects.toThrow('choose another');
  });

  it('import from the encodings that Turkish text comes in', async () => {
    const lab = await labWith('');
    const text = '# Çocuğun ışığı İçin şöyle değişti.\nLex = "ışığı" | "için" : Output.\n';
    for (const encoding of ['utf8', 'windows-1254', 'utf16le', 'utf16be']) {
      const bytes = iconv.encode(text.replaceAll('\n', '\r\n'), encoding, { addBOM: encoding.startsWith('utf') });
      await lab.call('importRules', { paths: [lab.write(`${encoding}.rules`, bytes)] });
      expect(await lab.text(`${encoding}.rules`)).toBe(text);
    }
  });

  it('are read again in another encoding when the guess was wrong', async () => {
    const lab = await labWith('');
    const paths = [lab.write('a.rules', iconv.encode('# þú', 'windows-1252'))];
    expect((await lab.call('importRules', { paths })).doubtful.paths).toEqual(paths);
    await lab.call('importRules', { paths, encoding: 'windows-1252' });
    expect(await lab.text('a.rules')).toBe('# þú');
  });

  it('are not imported when binary, too long, or over unsaved edits', async () => {
    const lab = await labWith('');
    await lab.type(BEFORE_NOUN);
    const imported = (name, content) => lab.call('importRules', { paths: [lab.write(name, content)] });
    await expect(imported(FILE, GOVERNMENT)).rejects.toThrow('unsaved edits');
    await expect(imported('a.rules', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'))).rejects.toThrow(
      'a.rules',
    );
    await expect(imported('b.rules', '#\n'.repeat(2 ** 20 + 1))).rejects.toThrow('too long');
    expect((await lab.call('rules')).texts).toEqual([{ name: FILE, text: BEFORE_NOUN }]);
  });

  it('export as one file in which each rule keeps its stage, and never over the project', async () => {
    const lab = await labWith(`stage delete.\n${GOVERNMENT}`);
    await lab.call('importRules', { paths: [lab.write('z.rules', BEFORE_NOUN)] });
    const path = join(lab.folder, 'all.rules');
    await lab.call('exportRules', { path });
    const { rules } = compileGrammar([{ name: 'all', text: readFileSync(path, 'utf8') }]);
    expect(rules.map(({ name, stage }) => `${name} ${stage}`)).toEqual(['government delete', 'before-noun choose']);
    await expect(lab.call('exportRules', { path: (await lab.call('session')).project.path })).rejects.toThrow();
  });
});

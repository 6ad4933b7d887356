import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { contentsOf, corpusText, makeProject, PARSES, pickOf } from './projects.ts';
import { scratchFolder, serve, TEZGAH } from './served.ts';

const works = ([program, ...args]: string[]) => spawnSync(program, args).status === 0;

/** Runs a command with a folder replaced, for it alone, by a disk of 4 MB. */
const onSmallDisk = (folder: string) => [
  ...['unshare', '--map-root-user', '--mount', 'sh', '-c'],
  'mount -t tmpfs -o size=4m tmpfs "$0" && exec "$@"',
  folder,
];
/** Root may write to a read-only file, unless it gives that right up. */
const AS_PLAIN_USER = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : [];

let home: string;
let folder: string;
let path: string;

beforeEach(() => {
  home = scratchFolder(onTestFinished);
  folder = scratchFolder(onTestFinished);
  path = makeProject(folder, 200);
});

const start = (command = TEZGAH) => serve(path, home, onTestFinished, command);
const picksIn = (project: string) => contentsOf(project).yazar.filter((parse) => parse !== null);

describe('a full disk', () => {
  it.skipIf(!works([...onSmallDisk(import.meta.dirname), 'true']))(
    'refuses edits and exports in plain words, and all goes on once there is room',
    async () => {
      const disk = join(home, 'disk');
      mkdirSync(disk);
      const served = await start([...onSmallDisk(disk), ...TEZGAH]);
      const seen = `/proc/${served.pid}/root${disk}`;
      await served.call('saveAs', { path: join(disk, 'derlem.tezgah') });
      await served.call('pick', pickOf(0));
      writeFileSync(join(seen, 'gold.trmor'), 'an earlier export');
      expect(() => writeFileSync(join(seen, 'filler'), Buffer.alloc(5 << 20))).toThrow('ENOSPC');

      // The file may have room left for a few.
      let saved = 1;
      const pickOn = async () => {
        for (; ; saved++) await served.call('pick', pickOf(saved));
      };
      await expect(pickOn()).rejects.toThrow('the disk is full');
      const { decision } = await served.call('token', pickOf(saved));
      expect(decision, 'the refused pick is not shown as saved').toBeUndefined();
      const text = { name: 'ek', text: 'Kar yağdı. '.repeat(5000), sentencePerLine: false };
      await expect(served.call('importText', text)).rejects.toThrow('the disk is full');
      const exported = served.call('export', { path: join(disk, 'gold.trmor'), format: 'trmor' });
      await expect(exported).rejects.toThrow('the disk is full');
      await expect(served.call('saveAs', { path: join(disk, 'copy.tezgah') })).rejects.toThrow('the disk is full');
      expect(readFileSync(join(seen, 'gold.trmor'), 'utf8')).toBe('an earlier export');
      expect(
        readdirSync(seen)
          .filter((name) => !name.startsWith('derlem'))
          .sort(),
      ).toEqual(['filler', 'gold.trmor']);

      rmSync(join(seen, 'filler'));
      await served.call('pick', pickOf(saved));
      await served.call('open', { path });
      const rescued = join(folder, 'rescued.tezgah');
      copyFileSync(join(seen, 'derlem.tezgah'), rescued);
      expect(Object.keys(contentsOf(rescued))).toEqual(['yazar']);
      expect(picksIn(rescued)).toHaveLength(saved + 1);
    },
  );

  it.skipIf(process.platform === 'win32')(
    'leaves the project as it was when an import outgrows a file size limit',
    () => {
      const corpus = join(home, 'ek.trmor');
      writeFileSync(corpus, corpusText(5000));
      const before = contentsOf(path);
      const limit = `ulimit -f ${Math.ceil(statSync(path).size / 512) + 100} && exec "$@"`;
      const { status, stderr } = spawnSync('sh', ['-c', limit, 'sh', ...TEZGAH, 'import', path, corpus]);
      expect(status).toBe(1);
      expect(String(stderr)).toMatch(/^\S*derlem\.tezgah: .*disk.*\n$/);
      expect(contentsOf(path)).toEqual(before);
    },
  );
});

describe.skipIf(!works([...AS_PLAIN_USER, ...TEZGAH.slice(0, 1), '--version']))('a read-only project', () => {
  it.each(['file', 'folder'])('is read and exported, and edited only in a copy, when its %s is', async (locked) => {
    const bytes = readFileSync(path);
    chmodSync(locked === 'file' ? path : folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o700));
    const served = await start([...AS_PLAIN_USER, ...TEZGAH]);
    expect((await served.call('session')).project).toMatchObject({ path, readOnly: true });
    await expect(served.call('pick', pickOf(0))).rejects.toThrow('read-only');
    expect(await served.call('export', { path: join(home, 'a.trmor'), format: 'trmor' })).toMatchObject({
      sentences: 200,
    });

    const copy = join(home, 'copy.tezgah');
    await served.call('saveAs', { path: copy });
    await served.call('pick', pickOf(0));
    await served.stop();
    expect(picksIn(copy)).toEqual([PARSES[0]]);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});

describe('a second instance', () => {
  const importOutside = () => spawnSync(TEZGAH[0], [TEZGAH[1], 'import', path, '-'], { input: 'Kar yağdı.' });

  it('is told that the project is open elsewhere, and the first loses nothing', async () => {
    const first = await start();
    await first.call('pick', pickOf(0));
    const second = await start();
    const { problem, project } = await second.call('session');
    expect(problem).toContain('open in another');
    expect(project?.path).not.toBe(path);
    const { status, stderr } = importOutside();
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining('open in another')]);

    await first.call('pick', pickOf(1));
    await first.stop();
    await second.call('open', { path });
    await second.call('pick', pickOf(2));
    await second.stop();
    expect(picksIn(path)).toHaveLength(3);
  });

  // A process that reads a file by any other means than SQLite gives up SQLite's lock on it.
  it('is still kept out after the first was given its own project as some other kind of file', async () => {
    const first = await start();
    await first.send('open', { path });
    await first.send('previewImport', { path });
    await first.send('importFiles', { files: [{ path }], gold: false, external: false });
    await first.send('export', { path, format: 'trmor' });
    await first.send('mergeColleague', { path, annotator: 'Ece' });
    await first.send('addModel', { path });
    await first.send('exportModel', { path });
    await first.send('exportTable', { path, table: 'roots' });
    await first.send('train', { name: 'a', method: 'trigram', files: [path] });
    expect(String(importOutside().stderr)).toContain('open in another');
    await first.stop();
    expect(Object.keys(contentsOf(path))).toEqual(['yazar']);
  });
});

describe('a closed project', () => {
  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('is one file that is safe to copy, after %s', async (signal) => {
    const served = await start();
    await served.call('pick', pickOf(0));
    await served.stop(signal);
    expect(readdirSync(folder)).toEqual(['derlem.tezgah']);
    copyFileSync(path, join(home, 'copy.tezgah'));
    expect(picksIn(join(home, 'copy.tezgah'))).toEqual([PARSES[0]]);
  });
});

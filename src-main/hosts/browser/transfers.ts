import { createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, open, readdir, rm } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../text/input-error.ts';

const SQLITE_HEADER = 'SQLite format 3\0';
/** File systems allow 255 bytes, and SQLite and backups add endings of their own. */
const NAME_BYTES = 200;

function plainName(name: string): string {
  const characters = [...name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '_').replace(/^\.+/, '')].slice(-NAME_BYTES);
  while (Buffer.byteLength(characters.join('')) > NAME_BYTES) characters.shift();
  return characters.join('') || 'untitled';
}

async function isProject(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(SQLITE_HEADER.length));
    return buffer.toString('latin1') === SQLITE_HEADER;
  } finally {
    await file.close();
  }
}

/** Files on their way from or to a browser, each in a folder of its own so that it keeps its name. */
export class Transfers {
  private readonly root: string;
  private readonly folders = new Set<string>();

  constructor(dataFolder: string) {
    this.root = join(dataFolder, 'transfers');
  }

  /** A new path to write to. */
  async place(name: string): Promise<string> {
    await mkdir(this.root, { recursive: true });
    const folder = await mkdtemp(join(this.root, `${new Date().toISOString().slice(0, 10)}-`));
    this.folders.add(folder);
    return join(folder, plainName(name));
  }

  /** Stores an upload, whole or not at all, and returns its path. */
  async receive(name: string, body: Readable): Promise<string> {
    let path: string | undefined;
    try {
      path = await this.place(name);
      await pipeline(body.iterator({ destroyOnReturn: false }), createWriteStream(path, { flags: 'wx' }));
      return path;
    } catch (error) {
      if (path) await rm(path, { force: true });
      const { code } = error as NodeJS.ErrnoException;
      const cause = code === 'ENOSPC' ? 'the disk is full; free some space' : `${code}; check ${this.root}`;
      throw new InputError(`the upload could not be stored: ${cause} and try again`, { file: name });
    }
  }

  /** Only what lies in a folder that this launch handed out may be downloaded. */
  holds(path: string): boolean {
    return this.folders.has(dirname(resolve(path)));
  }

  /** Removes this launch's files. Projects stay: an uploaded one holds all the work done on it since. */
  async clear(): Promise<void> {
    for (const folder of this.folders) {
      const keep = await readdir(folder)
        .then((names) => Promise.all(names.map((name) => isProject(join(folder, name)))))
        .catch(() => [true]);
      if (!keep.includes(true)) await rm(folder, { recursive: true, force: true });
    }
  }
}

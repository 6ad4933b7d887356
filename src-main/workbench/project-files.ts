/** Telling projects from the files that go into and come out of them. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { readInputFile } from '../formats/files.ts';
import { type Corpus, type ReadOptions, readCorpus } from '../formats/read.ts';
import type { ReadFile } from '../project/import.ts';
import { PROJECT_EXTENSION } from '../project/project.ts';
import { InputError } from '../text/input-error.ts';

const SQLITE_MARK = 'SQLite format 3\0';

function statsOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

export function sameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map(statsOf);
  return !!first && !!second && first.dev === second.dev && first.ino === second.ino;
}

function isDatabase(path: string): boolean {
  if (!statsOf(path)?.isFile()) return false;
  const head = Buffer.alloc(SQLITE_MARK.length);
  try {
    const descriptor = openSync(path, 'r');
    readSync(descriptor, head);
    closeSync(descriptor);
  } catch {
    // Whoever goes on to read the file reports why it cannot be read.
  }
  return head.toString('latin1') === SQLITE_MARK;
}

/** By its name or its first bytes. Never ask this of a project that is open: reading it would drop its lock. */
export function isProjectFile(path: string): boolean {
  return extname(path).toLowerCase() === PROJECT_EXTENSION || isDatabase(path);
}

export function guardProjectFile(projectPath: string, path: string): void {
  if (sameFile(projectPath, path))
    throw new InputError('this is the project itself; choose another file', { file: path });
}

/** An export never replaces a project, whichever it is. */
export function guardTarget(projectPath: string, path: string): void {
  guardProjectFile(projectPath, path);
  if (isDatabase(path))
    throw new InputError('this is a project, and was not overwritten; choose another name', { file: path });
}

export function readForImport(
  path: string,
  options: Omit<ReadOptions, 'file'>,
  bytes: Uint8Array = readInputFile(path),
): Corpus & ReadFile {
  const corpus = readCorpus(bytes, { ...options, file: path });
  if (corpus.sentences.length === 0) throw new InputError('there is no text in it to import', { file: path });
  return { ...corpus, name: path === '-' ? 'standard input' : basename(path, extname(path)) };
}

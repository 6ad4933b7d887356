import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readFailure, readInputFile, writeWhole } from '../formats/files.ts';
import { InputError } from '../text/input-error.ts';
import { dataFolder } from './data-folder.ts';

/**
 * The whole path of the file to start on. A mistyped one is refused in the terminal where it was typed, before any
 * window or server starts. Standard input, `-`, is stored first, as the service's thread cannot read it.
 */
export function startFile(file: string | undefined): string | undefined {
  if (file === undefined) return undefined;
  if (file === '-') {
    const stored = join(dataFolder(), 'standard input');
    writeWhole(stored, readInputFile(file));
    return stored;
  }
  try {
    if (!statSync(file).isDirectory()) return resolve(file);
  } catch (error) {
    throw readFailure(error, file);
  }
  throw new InputError('this is a folder; give a text, a corpus or a project', { file });
}

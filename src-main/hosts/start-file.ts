import { statSync } from 'node:fs';
import { InputError } from '../text/input-error.ts';

/** Refuses a mistyped path in the terminal where it was typed, before any window or server starts. */
export function requireFile(file: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(file).isDirectory();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'no such file; check the path' : `cannot be read (${code})`;
    throw new InputError(reason, { file });
  }
  if (isFolder) throw new InputError('this is a folder; give a text, a corpus or a project', { file });
}

/** The files that a command is given. This loads no reader, so it can be asked before they are. */
import { fstatSync, statSync } from 'node:fs';

export const STANDARD_INPUT = '-';

export const orStandardInput = (files: readonly string[]): readonly string[] =>
  files.length > 0 ? files : [STANDARD_INPUT];

function sizeOf(file: string): number {
  try {
    return (file === STANDARD_INPUT ? fstatSync(0) : statSync(file)).size;
  } catch {
    // Reading it will say what is wrong.
    return 0;
  }
}

/** The bytes of these inputs, as far as can be told beforehand: a pipe counts for none. */
export const knownSize = (files: readonly string[]): number =>
  orStandardInput(files).reduce((sum, file) => sum + sizeOf(file), 0);

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readInputFile } from '../../formats/files.ts';
import type { RuleFile } from '../../grammar/grammar.ts';
import { decodeText } from '../../text/decode.ts';
import { InputError } from '../../text/input-error.ts';
import { nameOf } from './input.ts';
import { warn } from './messages.ts';

export const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function rulePaths(path: string): string[] {
  if (!isFolder(path)) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith('.rules'));
  if (names.length === 0) throw new InputError('this folder has no .rules file; name a rule file', { file: path });
  return names.sort().map((name) => join(path, name));
}

/** A file that the user wrote, in whichever encoding it was saved. */
export function readTextFile(path: string): RuleFile {
  const name = nameOf(path);
  const { text, doubts } = decodeText(readInputFile(path), { file: name });
  for (const doubt of doubts) warn(`${name}: ${doubt}`);
  return { name, text };
}

/** A folder stands for its .rules files in name order. */
export function readRuleFiles(paths: readonly string[]): RuleFile[] {
  return paths.flatMap(rulePaths).map(readTextFile);
}

import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, vi } from 'vitest';
import { runCommandLine } from '../../../src-main/hosts/cli/program.ts';

export const folder = mkdtempSync(join(tmpdir(), 'tezgah-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const pathOf = (name: string) => join(folder, name);

export function file(name: string, content: string | Uint8Array) {
  writeFileSync(pathOf(name), content);
  return pathOf(name);
}

/** Runs a command in this process. In what it prints, the scratch folder is left off file names. */
export async function tezgah(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((data) => {
      printed[stream] += Buffer.from(data).toString().replaceAll(join(folder, '/'), '');
      return true;
    }),
  );
  try {
    await runCommandLine(args);
    return { ...printed, status: process.exitCode ?? 0 };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
  }
}

/** Starts a command in a process of its own, for what needs real pipes and signals. */
export const started = (...args: string[]) => spawn(process.execPath, [resolve('src-main/hosts/cli/main.ts'), ...args]);

/** Each sentence is a list of lines, with spaces for tabs. */
export function trmor(...sentences: string[][]) {
  const lines = sentences.flatMap((tokens) => ['<S> <S>+BSTag', ...tokens, '</S> </S>+ESTag']);
  return `${lines.join('\n').replaceAll(' ', '\t')}\n`;
}

export const documentOf = (...sentences: string[][]) =>
  `<DOC>\t<DOC>+BDTag\n${trmor(...sentences)}</DOC>\t</DOC>+EDTag\n`;

/** The parses that trmor output gives each token. */
export const parsesIn = (output: string) =>
  output
    .split('\n')
    .filter((line) => line && !line.startsWith('<'))
    .map((line) => line.split('\t').slice(1));

/** Model-labelled sentences, the right parse first. */
export const AFTER_CLASS = [
  'Dersten ders+Noun+A3sg+Pnon+Abl',
  'sonra sonra+Postp+PCAbl sonra+Adverb sonra+Noun+A3sg+Pnon+Nom',
  'geldi gel+Verb+Pos+Past+A3sg',
  '. .+Punc',
];
export const SUMMER = [
  'Bu bu+Det bu+Pron+Demons+A3sg+Pnon+Nom',
  'yaz yaz+Noun+A3sg+Pnon+Nom yaz+Verb+Pos+Imp+A2sg',
  'bitti bit+Verb+Pos+Past+A3sg bit+Noun+A3sg+Pnon+Nom^DB+Verb+Zero+Past+A3sg',
  '. .+Punc',
];
export const LETTER = [
  'Mektup mektup+Noun+A3sg+Pnon+Nom',
  'yaz yaz+Verb+Pos+Imp+A2sg yaz+Noun+A3sg+Pnon+Nom',
  '! !+Punc',
];

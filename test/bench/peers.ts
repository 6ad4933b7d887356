/** The peer analyzer and its corpus. They are installed on first use, outside the checkout. */
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { settle } from './row.ts';

export const PEER = 'nlptoolkit-morphologicalanalysis';
const VERSIONS = { [PEER]: '1.0.20', 'nlptoolkit-corpus': '1.0.12' };

const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tezgah-bench');

function installed(...path: string[]): string {
  const file = join(folder, 'node_modules', ...path);
  if (!existsSync(file)) {
    console.error(`Installing the peers in ${folder}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: VERSIONS }));
    execSync('npm install --prefix . --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: ['ignore', 2, 2] });
  }
  return file;
}

/** 826,680 tokens of lower-cased news, a sentence a line. */
export const corpusPath = (): string => installed('nlptoolkit-corpus', 'corpus.txt');

export const corpusSentences = (): string[][] =>
  readFileSync(corpusPath(), 'utf8')
    .split('\n')
    .map((line) => line.match(/\S+/g) ?? [])
    .filter((words) => words.length > 0);

/** The peer with its default settings, as a function from a word to the number of its parses. */
export function peerAnalyzer(): (word: string) => number {
  const manifest = installed(PEER, 'package.json');
  const here = process.cwd();
  // It reads its data from the current folder.
  process.chdir(dirname(manifest));
  const { FsmMorphologicalAnalyzer } = createRequire(manifest)('./dist/MorphologicalAnalysis/FsmMorphologicalAnalyzer');
  const analyzer = new FsmMorphologicalAnalyzer();
  process.chdir(here);
  return (word) => analyzer.morphologicalAnalysis(word).size();
}

/** The peer goes through its input once in all the rounds, so that the two sides meet the same states of the machine. */
export const peerShare = <T>(items: readonly T[], rounds: number, round: number): readonly T[] =>
  items.filter((_, index) => index % rounds === round);

/** Words a second of processor time, not counting the time to load. */
export function wordRate(words: readonly string[], analyze: (word: string) => number): number {
  settle();
  const start = process.cpuUsage();
  let parses = 0;
  for (const word of words) parses += analyze(word);
  const { user, system } = process.cpuUsage(start);
  if (parses < words.length / 2)
    throw new Error(`only ${parses} parses for ${words.length} words: the analyzer is broken`);
  return words.length / ((user + system) / 1e6);
}

/** The built `tezgah tag` as a whole process: start-up, reading, every default stage, and writing. */
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { resourcePath } from '../../src-main/text/resources.ts';
import { corpusPath, corpusSentences, PEER, peerAnalyzer, peerShare, wordRate } from './peers.ts';
import { median, middleRound, type Round, type Row, report, rounded, settle } from './row.ts';

interface Run {
  readonly seconds: number;
  /** On all threads. */
  readonly processorSeconds: number;
  readonly megabytes: number;
  /** Of the output. */
  readonly digest: string;
}

const ROUNDS = 9;
const LAUNCHER = resourcePath('bin', 'tezgah.cjs');
const TAG = ['tag', '--from', 'text', '--sentence-per-line'];

async function run(command: string, args: readonly string[]): Promise<Run> {
  settle();
  const start = performance.now();
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit', 'pipe'] });
  const hash = createHash('sha1');
  child.stdout?.on('data', (chunk) => hash.update(chunk));
  const [usage, [status]] = await Promise.all([text(child.stdio[3] as Readable), once(child, 'close')]);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with status ${status}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage || '{}');
  return {
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    seconds: (performance.now() - start) / 1000,
    megabytes: maxRSS / 1024,
    digest: hash.digest('hex'),
  };
}

const tag = (...args: string[]): Promise<Run> =>
  run(process.execPath, ['--require', join(import.meta.dirname, 'usage.cjs'), LAUNCHER, ...TAG, ...args]);

async function medianRun(times: number, ...args: string[]): Promise<Run> {
  const runs: Run[] = [];
  while (runs.length < times) runs.push(await tag(...args));
  const middle = median(runs.map(({ seconds }) => seconds));
  const megabytes = Math.max(...runs.map((one) => one.megabytes));
  return { ...runs[runs.findIndex(({ seconds }) => seconds === middle)], megabytes };
}

const cost = ({ seconds, processorSeconds, megabytes }: Run): string =>
  `${rounded(seconds)} s, ${rounded(processorSeconds)} s CPU, ${rounded(megabytes)} MB`;

function sameOutput(work: string, figures: string, other: Run, whole: Run): Row {
  const met = other.digest === whole.digest;
  const beside = `${rounded(whole.seconds / other.seconds)}× the speed above; ${met ? 'the same' : 'ANOTHER'} output`;
  return { work, tezgah: figures, beside, target: 'the same output', met };
}

async function underParallel(jobs: number, whole: Run): Promise<Row> {
  const work = `The same under GNU parallel, in ${jobs} parts`;
  if (spawnSync('parallel', ['--version']).status !== 0) return { work, tezgah: 'not measured: no `parallel`' };
  const split = ['--keep-order', '--quote', '--pipe-part', '--block', '-1', '--jobs', `${jobs}`, '-a', corpusPath()];
  const parts = await run('parallel', [...split, process.execPath, LAUNCHER, ...TAG]);
  return sameOutput(work, `${rounded(parts.seconds)} s`, parts, whole);
}

const scratch = mkdtempSync(join(tmpdir(), 'tezgah-bench-'));
try {
  const [oneSentence, tenth, tenfold] = ['one.txt', 'tenth.txt', 'tenfold.txt'].map((name) => join(scratch, name));
  writeFileSync(oneSentence, 'Sabah treniyle gelen konuklar eski köprünün yanındaki kahvede bizi bekliyordu.\n');
  const sentences = corpusSentences();
  const lines = [...sentences, ...sentences, ...sentences].map((words) => `${words.join(' ')}\n`);
  writeFileSync(tenth, lines.slice(0, lines.length / 10).join(''));
  writeFileSync(tenfold, lines.join(''));
  const tokens = sentences.flat().length;
  const jobs = Math.max(2, Math.min(4, availableParallelism()));

  const cold = await medianRun(7, oneSentence);
  const analyze = peerAnalyzer();
  const rounds: (Run & Round)[] = [];
  while (rounds.length < ROUNDS) {
    const own = await tag(corpusPath());
    const theirs = wordRate(peerShare(sentences, ROUNDS, rounds.length).flat(), analyze);
    rounds.push({ ...own, ours: tokens / own.seconds, theirs });
  }
  const { round: whole, ratio, spread } = middleRound(rounds);
  const pool = Math.max(3, jobs);
  const alone = await tag(corpusPath(), '--jobs', '1');
  const pooled = await tag(corpusPath(), '--jobs', `${pool}`);
  const short = await tag(tenth);
  const long = await tag(tenfold);

  report([
    {
      work: `Raw text to final tags, ${tokens.toLocaleString('en-US')} tokens`,
      tezgah: `${rounded(whole.ours)} tokens/s (${cost(whole)})`,
      beside: `${spread} \`${PEER}\`, analysis alone (${rounded(whole.theirs)} tokens/s)`,
      target: '35×, within 400 MB',
      met: ratio >= 35 && rounds.every(({ megabytes }) => megabytes <= 400),
    },
    sameOutput('The same with `--jobs 1`', cost(alone), alone, whole),
    sameOutput(`The same with \`--jobs ${pool}\``, cost(pooled), pooled, whole),
    await underParallel(jobs, whole),
    {
      work: 'The same text three times over',
      tezgah: cost(long),
      beside: `${rounded(long.seconds / short.seconds)}× the time of its first tenth (${cost(short)})`,
      target: 'at most 11×, within 400 MB',
      met: long.seconds <= 11 * short.seconds && long.megabytes <= 400,
    },
    { work: 'One sentence, in a new process', tezgah: cost(cold), target: '0.5 s', met: cold.seconds <= 0.5 },
  ]);
} finally {
  rmSync(scratch, { recursive: true });
}

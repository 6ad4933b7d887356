// Seeded kills of the whole running workbench.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { it, type TestContext } from 'vitest';
import { seededRandom } from '../../src-main/models/random.ts';
import type { Method } from '../../src-main/workbench/api.ts';
import { KILLS } from './kill-count.ts';
import {
  type Contents,
  contentsOf,
  corpusText,
  makeProject,
  PARSES,
  pickOf,
  placeOf,
  SENTENCE_TOKENS,
} from './projects.ts';
import { scratchFolder, serve } from './served.ts';

const SENTENCES = 60;
const TOKENS = SENTENCES * SENTENCE_TOKENS;
const TIMEOUT = 900_000;

interface Step {
  readonly method: Method;
  readonly params: unknown;
  /** What the project holds once the step is saved. */
  readonly after: Contents;
}

type Below = (bound: number) => number;
type NextStep = (before: Contents, below: Below, folder: string) => Step;

/**
 * Edits without a pause, and kills the process at a random point of a random edit. The project must then hold every
 * edit that was answered, and the one under way wholly or not at all.
 */
async function killRepeatedly({ expect, onTestFinished }: TestContext, seed: number, next: NextStep, afresh = false) {
  const folder = scratchFolder(onTestFinished);
  const path = makeProject(folder, SENTENCES);
  const original = join(folder, 'original');
  copyFileSync(path, original);
  let interrupted = 0;
  for (let kill = 0; kill < KILLS; kill++) {
    const random = seededRandom(seed + kill);
    const below: Below = (bound) => Math.floor(random() * bound);
    const [answersBeforeKill, share] = [1 + below(afresh ? 1 : 4), random()];
    if (afresh) {
      rmSync(`${path}-journal`, { force: true });
      copyFileSync(original, path);
    }
    let saved = contentsOf(path);
    const served = await serve(path, folder, onTestFinished);
    let step: Step;
    let killed: Promise<void> | undefined;
    for (let answers = 1; ; answers++) {
      step = next(saved, below, folder);
      const start = performance.now();
      const reply = await served.send(step.method, step.params);
      if (!reply) break;
      expect(reply).toMatchObject({ ok: true });
      saved = step.after;
      if (answers !== answersBeforeKill) continue;
      // The last edit's duration scales the delay, so that kills cover a whole edit on a machine of any speed.
      const delay = share * 1.2 * (performance.now() - start);
      killed = new Promise((resolve) => setTimeout(() => resolve(served.stop('SIGKILL')), delay));
    }
    expect(killed, 'the process lives until it is killed').toBeDefined();
    await killed;
    const found = contentsOf(path);
    if (isDeepStrictEqual(found, step.after)) continue;
    expect(found, `seed ${seed + kill}`).toEqual(saved);
    interrupted++;
  }
  expect(interrupted, 'kills that cut an edit short').toBeGreaterThan(0);
}

const pick: NextStep = ({ yazar }, below) => {
  const index = below(TOKENS);
  const parse = PARSES.filter((other) => other !== yazar[index])[below(2)];
  return { method: 'pick', params: pickOf(index, parse), after: { yazar: yazar.with(index, parse) } };
};

const bulkPick: NextStep = ({ yazar }, below) => {
  const parse = PARSES[below(PARSES.length)];
  const chosen = yazar.map(() => below(2) === 0);
  const places = chosen.flatMap((taken, index) => (taken ? [placeOf(index)] : []));
  const after = { yazar: yazar.map((old, index) => (chosen[index] ? parse : old)) };
  return { method: 'bulkPick', params: { parse, places, overrides: places }, after };
};

/** Two files at once, long enough together to be written in several transactions. */
const importGold: NextStep = (before, below, folder) => {
  const after = { ...before };
  const files = [0, 1].map(() => {
    const [name, sentences] = [`ek${Object.keys(after).length}`, 260 + below(40)];
    const path = join(folder, `${name}.trmor`);
    writeFileSync(path, corpusText(sentences));
    after[name] = Array(sentences * SENTENCE_TOKENS).fill(PARSES[0]);
    return { path };
  });
  return { method: 'importFiles', params: { files, gold: true, external: false }, after };
};

it.concurrent(`keeps every saved pick through ${KILLS} kills`, (test) => killRepeatedly(test, 1000, pick), TIMEOUT);

it.concurrent(
  `keeps a bulk edit whole or absent through ${KILLS} kills`,
  (test) => killRepeatedly(test, 2000, bulkPick),
  TIMEOUT,
);

it.concurrent(
  `keeps an import whole or absent through ${KILLS} kills`,
  (test) => killRepeatedly(test, 3000, importGold, true),
  TIMEOUT,
);

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { electronSwitches, installedElectron } from '../../src-main/hosts/electron/runtime.ts';
import { DIST } from '../e2e/hosts/running-host.ts';
import { median, type Row, rounded } from './row.ts';

const TARGET_SECONDS = 2;

/** From starting Electron until the window is usable. No debugger is attached, as that would slow the start. */
export async function launchSeconds(
  env: object,
  file?: string,
  main = join(DIST, 'electron/main.cjs'),
): Promise<number> {
  const operands = [join(import.meta.dirname, 'launch-entry.cjs'), ...(file ? [file] : []), ...electronSwitches()];
  const start = performance.now();
  const electron = spawn(installedElectron(), operands, {
    env: { ...env, TEZGAH_TEST_MAIN: main },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 60_000,
  });
  let seconds: number | undefined;
  createInterface(electron.stdout).on('line', (line) => {
    if (line === 'usable') seconds = (performance.now() - start) / 1000;
  });
  await once(electron, 'close');
  if (seconds === undefined) throw new Error('the window never became usable');
  return seconds;
}

export function launchRow(work: string, runs: readonly number[]): Row {
  const seconds = median(runs);
  const tezgah = `${rounded(seconds)} s; slowest ${rounded(Math.max(...runs))} s`;
  return { work, tezgah, target: `${TARGET_SECONDS} s`, met: seconds <= TARGET_SECONDS };
}

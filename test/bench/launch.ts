/** From starting Electron until the sample's words are on screen. Attaching Playwright is part of the time. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lacking } from '../e2e/hosts/at-hand.ts';
import { startDisplay } from '../e2e/hosts/display.ts';
import { startElectron } from '../e2e/hosts/electron-host.ts';
import { median, type Row, report, rounded } from './row.ts';

const TARGET_SECONDS = 2;
const RUNS = 5;

async function secondsToWords(env: Record<string, string>): Promise<number> {
  const start = performance.now();
  const host = await startElectron({ env });
  await host.page.waitForFunction(() => document.querySelector('[role=gridcell]'));
  const seconds = (performance.now() - start) / 1000;
  await host.quit();
  return seconds;
}

function rowOf(work: string, runs: readonly number[]): Row {
  const seconds = median(runs);
  return { work, tezgah: `${rounded(seconds)} s`, target: `${TARGET_SECONDS} s`, met: seconds <= TARGET_SECONDS };
}

const missing = lacking('electron');
if (missing) report([{ work: 'Launch to a usable window', tezgah: `not measured: ${missing}` }]);
else {
  const display = await startDisplay();
  const first: number[] = [];
  const later: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const home = mkdtempSync(join(tmpdir(), 'tezgah-bench-'));
    const env = { ...process.env, ...display.env, TEZGAH_HOME: home };
    first.push(await secondsToWords(env));
    later.push(await secondsToWords(env));
    rmSync(home, { recursive: true, maxRetries: 5 });
  }
  display.stop();
  report([rowOf('First launch to a usable window', first), rowOf('A later launch to a usable window', later)]);
}

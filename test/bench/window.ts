import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lacking } from '../e2e/hosts/at-hand.ts';
import { startDisplay } from '../e2e/hosts/display.ts';
import { type Row, report } from './row.ts';

/** Gives `measure` a scratch data folder and the environment to start Electron in, or says why it cannot. */
export async function reportFromWindow(
  work: string,
  measure: (folder: string, env: object) => Promise<Row[]>,
): Promise<void> {
  const missing = lacking('electron');
  if (missing) return report([{ work, tezgah: `not measured: ${missing}` }]);
  const [display, folder] = [await startDisplay(), mkdtempSync(join(tmpdir(), 'tezgah-bench-'))];
  const env = { ...process.env, ...display.env, TEZGAH_HOME: folder, LANGUAGE: 'en_US' };
  try {
    report(await measure(folder, env));
  } finally {
    display.stop();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
}

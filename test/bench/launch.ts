/** From starting Electron until the sample's words and parses are on screen. */
import { join } from 'node:path';
import { launchRow, launchSeconds } from './launch-time.ts';
import { median, rounded } from './row.ts';
import { reportFromWindow } from './window.ts';

const RUNS = 5;

await reportFromWindow('Launch to a usable window', async (folder, env) => {
  const first: number[] = [];
  const later: number[] = [];
  const blank: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const own = { ...env, TEZGAH_HOME: join(folder, `${run}`) };
    first.push(await launchSeconds(own));
    later.push(await launchSeconds(own));
    blank.push(await launchSeconds(own, undefined, join(import.meta.dirname, 'blank-app.cjs')));
  }
  const beside = `an empty Electron window: ${rounded(median(blank))} s`;
  return [
    { ...launchRow('First launch to a usable window', first), beside },
    launchRow('A later launch to a usable window', later),
  ];
});

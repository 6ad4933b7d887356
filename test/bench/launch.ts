/** From starting Electron until the sample's words and parses are on screen. */
import { join } from 'node:path';
import { launchRow, launchSeconds } from './launch-time.ts';
import { reportFromWindow } from './window.ts';

const RUNS = 5;

await reportFromWindow('Launch to a usable window', async (folder, env) => {
  const first: number[] = [];
  const later: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const own = { ...env, TEZGAH_HOME: join(folder, `${run}`) };
    first.push(await launchSeconds(own));
    later.push(await launchSeconds(own));
  }
  return [launchRow('First launch to a usable window', first), launchRow('A later launch to a usable window', later)];
});

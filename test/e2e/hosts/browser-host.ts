import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Browser } from '@playwright/test';
import { type Launch, ROOT, type RunningHost, VIEWPORT } from './running-host.ts';

/** Runs `tezgah serve`, and opens the address that it prints. */
export async function startBrowser({ file, env }: Launch, browser: Browser): Promise<RunningHost> {
  const launcher = ['--require', join(import.meta.dirname, 'watch-workers.cjs'), join(ROOT, 'bin/tezgah.cjs')];
  const server = spawn(process.execPath, [...launcher, 'serve', ...(file ? [file] : [])], {
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let log = '';
  server.stderr.on('data', (text) => {
    log += text;
  });
  const exited = once(server, 'exit');
  const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
  if (typeof url !== 'string') throw new Error(`tezgah serve ended at once: ${log}`);
  const context = await browser.newContext({ viewport: VIEWPORT, locale: 'en-US' });
  const page = await context.newPage();
  await page.goto(url);

  async function end(signal: NodeJS.Signals): Promise<void> {
    server.kill(signal);
    await exited;
    await context.close();
  }

  return {
    page,
    async chooseFiles(paths, trigger) {
      const opened = page.waitForEvent('filechooser');
      // A key press right after would overtake the request to intercept the chooser.
      await page.evaluate(() => undefined);
      await trigger();
      await (await opened).setFiles(paths);
    },
    async saveInto(folder, trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    crashService: async () => void server.send('crash'),
    quit: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
  };
}

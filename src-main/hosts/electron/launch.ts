import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { startFile } from '../start-file.ts';
import { stopRequested } from '../stop-signals.ts';
import { builtPath } from '../worker-script.ts';
import { WINDOW_OPEN } from './channels.ts';
import { electronSwitches, hasDisplay, obtainElectron } from './runtime.ts';

/** The prefix of Chromium's own log lines, which are about GPUs and D-Bus and of no use while all goes well. */
const CHROMIUM_LOG = /^\[[\d:/.]+:[A-Z]+:[^\]]*\] ?/;

/** Runs the window until it is closed. Throws an error that says why, if it never opened. */
async function runWindow(file: string | undefined): Promise<void> {
  if (!hasDisplay()) throw new Error('there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)');
  // Terminals inside Electron-based editors set this, and it would make Electron a plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const operands = [builtPath('electron/main.cjs'), ...(file ? [file] : [])];
  const electron = spawn(await obtainElectron(), [...operands, ...electronSwitches()], { env });
  let opened = false;
  let stopped = false;
  let lastWords = '';
  stopRequested().then(() => {
    stopped = true;
    electron.kill();
  });
  createInterface(electron.stdout).on('line', (line) => {
    opened ||= line === WINDOW_OPEN;
    if (line) console.error(line);
  });
  createInterface(electron.stderr).on('line', (line) => {
    if (!opened) lastWords = lastWords.includes(':FATAL:') ? lastWords : line || lastWords;
    else if (line && !CHROMIUM_LOG.test(line)) console.error(line);
  });
  const [code, signal] = await once(electron, 'close');
  if (code === 0 || stopped) return;
  const ending = `it ended with ${signal ?? `status ${code}`}`;
  if (!opened) throw new Error(lastWords.replace(CHROMIUM_LOG, '') || ending);
  console.error(`Electron stopped: ${ending}. Every edit shown as saved is intact.`);
  process.exitCode = 1;
}

/** Opens the workbench in its window or, where Electron cannot start, says why and serves it to a browser. */
export async function openWorkbench(given?: string): Promise<void> {
  const file = startFile(given);
  try {
    await runWindow(file);
  } catch (error) {
    console.error(`Electron cannot start: ${(error as Error).message}\nServing the workbench to a browser instead.`);
    const { serve } = await import('../browser/serve.ts');
    await serve({ file, open: hasDisplay() });
  }
}

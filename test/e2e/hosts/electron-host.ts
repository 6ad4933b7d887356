import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, type ElectronApplication, expect } from '@playwright/test';
import { electronSwitches, installedElectron } from '../../../src-main/hosts/electron/runtime.ts';
import { DIST, type Launch, type RunningHost, VIEWPORT } from './running-host.ts';

export interface ElectronHost extends RunningHost {
  readonly app: ElectronApplication;
}

/** `entry` is what Electron is started on: the build by default, or an app.asar. */
export async function startElectron(
  { file, env }: Launch,
  entry = join(import.meta.dirname, 'electron-entry.cjs'),
): Promise<ElectronHost> {
  const app = await _electron.launch({
    executablePath: installedElectron(),
    args: [entry, ...(file ? [file] : []), ...electronSwitches()],
    env: { ...env, TEZGAH_TEST_MAIN: join(DIST, 'electron/main.cjs') },
  });
  const child = app.process();
  const exited = once(child, 'exit');
  const page = await app.firstWindow();
  await app.evaluate(
    ({ BrowserWindow }, { width, height }) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
    VIEWPORT,
  );
  await page.waitForURL('tezgah://workbench/');

  // A native dialog cannot be driven, so its answer is put in its place.
  async function answered(trigger: () => Promise<unknown>): Promise<string> {
    await trigger();
    await expect.poll(() => app.evaluate(() => globalThis.dialogAnswer), 'a file dialog opens').toBeDefined();
    return app.evaluate(() => globalThis.dialogAnswer);
  }

  return {
    app,
    page,
    async chooseFiles(paths, trigger) {
      await app.evaluate(({ dialog }, filePaths) => {
        globalThis.dialogAnswer = undefined;
        dialog.showOpenDialog = async () => {
          globalThis.dialogAnswer = filePaths;
          return { canceled: filePaths.length === 0, filePaths };
        };
      }, paths);
      await answered(trigger);
    },
    async saveInto(folder, trigger) {
      await app.evaluate(({ dialog }, into) => {
        globalThis.dialogAnswer = undefined;
        dialog.showSaveDialog = async (_window, { defaultPath }) => {
          globalThis.dialogAnswer = defaultPath.split(/[/\\]/).pop();
          return { canceled: false, filePath: `${into}/${globalThis.dialogAnswer}` };
        };
      }, folder);
      const path = join(folder, await answered(trigger));
      await expect.poll(() => existsSync(path), `${path} is written`).toBe(true);
      return path;
    },
    crashService: () => app.evaluate(() => void globalThis.crashService()),
    async quit() {
      await app.close();
      await exited;
    },
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}

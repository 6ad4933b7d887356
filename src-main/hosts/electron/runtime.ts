import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Electron's executable, if it is on this machine already. Loading the `electron` package would download it. */
export function installedElectron(): string | undefined {
  const folder = electronPackage();
  const record = folder && join(folder, 'path.txt');
  const name = record && existsSync(record) ? readFileSync(record, 'utf8') : 'electron';
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || (folder && join(folder, 'dist'));
  return dist && existsSync(join(dist, name)) ? join(dist, name) : undefined;
}

/** Electron's executable, downloaded on first use. Throws an error that says why there is none. */
export async function obtainElectron(): Promise<string> {
  const installed = installedElectron();
  if (installed) return installed;
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) throw new Error(`ELECTRON_OVERRIDE_DIST_PATH is ${override}, which holds no Electron`);
  const folder = electronPackage();
  if (!folder) throw new Error('it is not installed; to get a window, install the package electron@45 beside tezgah');
  console.error('Downloading Electron, which is needed only once…');
  const failure = await promisify(execFile)(process.execPath, [join(folder, 'install.js')], {
    timeout: DOWNLOAD_TIMEOUT_MS,
  }).then(
    () => undefined,
    ({ stderr }: { stderr?: string }) => stderr?.trim().split('\n')[0],
  );
  const downloaded = installedElectron();
  if (!downloaded) throw new Error(`its runtime could not be downloaded${failure ? ` (${failure})` : ''}`);
  return downloaded;
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'darwin' || process.platform === 'win32' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Chromium refuses to run its sandbox as root. Every other user keeps it. */
export function electronSwitches(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

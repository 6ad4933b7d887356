import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { hasDisplay, installedElectron } from '../../../src-main/hosts/electron/runtime.ts';
import type { Bridge } from '../../../src-main/workbench/bridge.ts';

export function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export function installedChromium(): string | undefined {
  const candidates = process.env.TEZGAH_CHROMIUM
    ? [process.env.TEZGAH_CHROMIUM]
    : [
        onPath('chromium', 'chromium-browser', 'google-chrome'),
        chromium.executablePath(),
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
        'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      ];
  return candidates.find((path) => path && existsSync(path));
}

/** Why a host's tests cannot run on this machine, if they cannot. */
export function lacking(host: Bridge['host']): string | undefined {
  if (host === 'browser') return installedChromium() ? undefined : 'no Chromium is on PATH or at TEZGAH_CHROMIUM';
  if (!installedElectron()) return 'the Electron runtime is not downloaded ("npx install-electron" fetches it)';
  return hasDisplay() || onPath('Xvfb') ? undefined : 'there is no display and no Xvfb';
}

/** Playwright's global setup: says plainly what will be skipped. In CI, to have no host at all is a failure. */
export default function reportSkippedHosts(): () => void {
  const skipped = (['electron', 'browser'] as const).filter(lacking);
  const report = skipped.map((host) => `SKIPPED the end-to-end tests of the ${host} host: ${lacking(host)}.`);
  if (skipped.length === 2 && process.env.CI === 'true') {
    throw new Error([...report, 'Under CI=true that is a failure.'].join('\n'));
  }
  return () => {
    for (const line of report) console.log(line);
  };
}

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, chromium, type ElectronApplication, expect, type Page } from '@playwright/test';
import type { Bridge } from '../../src-main/workbench/bridge.ts';
import { installedChromium, lacking } from './hosts/at-hand.ts';
import { startBrowser } from './hosts/browser-host.ts';
import { startDisplay } from './hosts/display.ts';
import { type ElectronHost, startElectron } from './hosts/electron-host.ts';
import type { Launch, RunningHost, Trigger } from './hosts/running-host.ts';

export { expect };

export interface HostOption {
  host: Bridge['host'];
}

type Start = (launch: Launch, entry?: string) => Promise<RunningHost>;

/** Tezgah as one test has it: in either host, with a data folder and a scratch folder of its own. */
export class Workbench {
  readonly host: Bridge['host'];
  readonly folder = mkdtempSync(join(tmpdir(), 'tezgah-e2e-'));
  readonly home = join(this.folder, 'home');
  /** Uncaught errors of the page. A test fails if any are left here. */
  readonly pageErrors: string[] = [];
  private readonly start: Start;
  private running: RunningHost | undefined;

  constructor(host: Bridge['host'], start: Start) {
    this.host = host;
    this.start = start;
  }

  get page(): Page {
    return this.current.page;
  }

  /** The main process. Only in the Electron host. */
  get app(): ElectronApplication {
    return (this.current as ElectronHost).app;
  }

  get env(): Record<string, string> {
    return { ...process.env, TEZGAH_HOME: this.home, LANGUAGE: 'en_US' };
  }

  /** Starts Tezgah on a file, or else on the last project or the sample. Quits first if it is running. */
  async launch(file?: string, electronEntry?: string): Promise<Page> {
    await this.quit();
    this.running = await this.start({ file, env: this.env }, electronEntry);
    this.page.setDefaultTimeout(30_000);
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    return this.page;
  }

  async quit(how: 'quit' | 'kill' = 'quit'): Promise<void> {
    const { running } = this;
    this.running = undefined;
    await running?.[how]();
  }

  /** Writes a file in the scratch folder, and returns its path. */
  write(name: string, content: string | Uint8Array): string {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    return path;
  }

  /** Answers the open dialog that `trigger` brings up. */
  chooseFiles(paths: string[], trigger: Trigger): Promise<void> {
    return this.current.chooseFiles(paths, trigger);
  }

  /** Takes the save dialog or the download that `trigger` brings up, and returns the path of the written file. */
  saveFile(trigger: Trigger): Promise<string> {
    return this.current.saveInto(mkdtempSync(join(this.folder, 'saved-')), trigger);
  }

  /** Drags files from the desktop to the middle of the page. */
  async dropFiles(paths: string[]): Promise<void> {
    const devtools = await this.page.context().newCDPSession(this.page);
    const middle = await this.page.evaluate(() => ({ x: innerWidth / 2, y: innerHeight / 2 }));
    const data = { items: [], files: paths, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await devtools.send('Input.dispatchDragEvent', { type, ...middle, data });
    }
  }

  /** Calls the service over the page's own bridge. Throws a failure's message. */
  async call<Value>(method: string, params: unknown = {}): Promise<Value> {
    const reply = await this.page.evaluate(([name, value]) => window.tezgah.call(name, value), [method, params]);
    if (!reply.ok) throw new Error(reply.failure.message);
    return reply.value;
  }

  crashService(): Promise<void> {
    return this.current.crashService();
  }

  private get current(): RunningHost {
    if (!this.running) throw new Error('call workbench.launch() first');
    return this.running;
  }
}

/** Playwright's `test`, with a `workbench`. Each test runs once in the Electron window and once in Chromium. */
export const test = base.extend<{ workbench: Workbench }, HostOption & { start: Start | undefined }>({
  host: ['browser', { option: true, scope: 'worker' }],
  start: [
    async ({ host }, use) => {
      if (lacking(host)) return use(undefined);
      if (host === 'electron') {
        const display = await startDisplay();
        Object.assign(process.env, display.env);
        await use(startElectron);
        display.stop();
      } else {
        const browser = await chromium.launch({ executablePath: installedChromium(), args: ['--disable-quic'] });
        await use((launch) => startBrowser(launch, browser));
        await browser.close();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  workbench: async ({ host, start }, use, info) => {
    info.skip(!start, lacking(host));
    const workbench = new Workbench(host, start);
    mkdirSync(workbench.home);
    await use(workbench);
    if (info.status !== info.expectedStatus) {
      const path = info.outputPath('failure.png');
      await (async () => workbench.page.screenshot({ path, timeout: 5000 }))().catch(() => undefined);
    }
    await workbench.quit();
    rmSync(workbench.folder, { recursive: true, force: true, maxRetries: 5 });
    expect(workbench.pageErrors, 'uncaught errors of the page').toEqual([]);
  },
});

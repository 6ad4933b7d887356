import { resolve } from 'node:path';
import type { Page } from '@playwright/test';

export const ROOT = resolve(import.meta.dirname, '../../..');
export const DIST = resolve(ROOT, process.env.TEZGAH_DIST ?? 'dist');
export const VIEWPORT = { width: 1440, height: 900 };

export interface Launch {
  readonly file?: string;
  readonly env: Record<string, string>;
}

/** Does in the page what makes a dialog or a download appear. */
export type Trigger = () => Promise<unknown>;

/** What differs between the Electron window and the browser, as a test sees it. */
export interface RunningHost {
  readonly page: Page;
  chooseFiles(paths: string[], trigger: Trigger): Promise<void>;
  saveInto(folder: string, trigger: Trigger): Promise<string>;
  /** Ends the worker thread that runs the service. */
  crashService(): Promise<void>;
  quit(): Promise<void>;
  kill(): Promise<void>;
}

import { defineConfig } from '@playwright/test';
import type { HostOption } from './test/e2e/fixture.ts';

export default defineConfig<HostOption>({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${process.env.TEZGAH_DIST ?? 'dist'}`,
  globalSetup: './test/e2e/hosts/at-hand.ts',
  workers: 1,
  // A test that passes only at a second try is listed as flaky.
  retries: process.env.CI === 'true' ? 1 : 0,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: process.env.CI === 'true',
  reporter: 'list',
  projects: [
    { name: 'electron', use: { host: 'electron' } },
    { name: 'chromium', use: { host: 'browser' } },
  ],
});

import { defineConfig } from '@playwright/test';
import type { HostOption } from '../e2e/fixture.ts';

/** These tests install from the npm registry and take minutes, so `npm test` leaves them to `npm run test:install`. */
export default defineConfig<HostOption>({
  outputDir: '../../test-results/install',
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { host: 'electron' },
});

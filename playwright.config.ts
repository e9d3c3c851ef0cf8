import { defineConfig } from '@playwright/test';
import { projectFor } from './e2e/support/engines.js';
import { TEST_LIMIT_MS, WAIT_LIMIT_MS } from './tests/limits.js';

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  // One more than CI has cores, since many tests wait for media or for a timer of the library's.
  workers: 3,
  timeout: TEST_LIMIT_MS,
  expect: { timeout: WAIT_LIMIT_MS },
  // A failure can take a whole limit to show, so a broken build would run for hours.
  maxFailures: 10,
  reporter: [['list'], ['./e2e/support/skip-reporter.ts']],
  projects: ['chromium', 'firefox', 'webkit'].map(projectFor),
});

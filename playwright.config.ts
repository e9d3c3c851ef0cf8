import { defineConfig } from '@playwright/test';
import { projectFor } from './e2e/support/engines.js';

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  // One more than CI has cores, since many tests wait for media or for a timer of the library's.
  workers: 3,
  timeout: 45_000,
  expect: { timeout: 10_000 },
  reporter: [['list'], ['./e2e/support/skip-reporter.ts']],
  projects: ['chromium', 'firefox', 'webkit'].map(projectFor),
});

import { defineConfig } from '@playwright/test';
import { projectFor } from '../e2e/support/engines.js';

export default defineConfig({
  testMatch: '*.bench.ts',
  outputDir: '../test-results',
  workers: 1,
  timeout: 600_000,
  expect: { timeout: 120_000 },
  reporter: 'list',
  projects: [projectFor('chromium'), { ...projectFor('firefox'), grep: /to keep|folder|save/ }],
});

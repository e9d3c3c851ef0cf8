import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** From dist/esm/src/playwright, or from dist/cjs/src/entries, where this module is part of its entry. */
const AGENT_FILE = '../../../pwa-shim.playwright.js';

/** The code that runs in the page. */
export const readAgent = (): Promise<string> =>
  readFile(join(dirname(fileURLToPath(import.meta.url)), AGENT_FILE), 'utf8');

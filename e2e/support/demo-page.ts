import { readFileSync } from 'node:fs';

/** A page of the demo, with the `log`, `errors` and `$` that other test pages have. */
export const withRecord = (path, head = '') =>
  readFileSync(path, 'utf8').replace(
    '<head>',
    () => `<head><script>${readFileSync('e2e/fixtures/record.js')}</script>${head}`,
  );

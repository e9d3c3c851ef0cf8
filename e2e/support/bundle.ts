import { buildSync } from 'esbuild';

/** An app's source, with all that it imports, as one classic script. */
export const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: '.', loader: 'jsx' },
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
    ...options,
  }).outputFiles[0].text;

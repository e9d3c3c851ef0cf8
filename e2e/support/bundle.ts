import { buildSync } from 'esbuild';
import { LIBRARIES } from '../../test-libraries/index.js';

/** An app's source, with all that it imports, as one classic script. */
export const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: '.', loader: 'jsx' },
    nodePaths: [LIBRARIES],
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
    ...options,
  }).outputFiles[0].text;

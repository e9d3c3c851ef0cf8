import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { LIBRARIES } from '../../test-libraries/index.js';

const build = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: '.', loader: 'jsx' },
    nodePaths: [LIBRARIES],
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
    ...options,
  }).outputFiles;

/** An app's source, with all that it imports, as one classic script. */
export const bundle = (contents, options) => build(contents, options)[0].text;

/** Serves an app as modules, with a file for each `import()`. Returns its tag. */
export function serveInChunks(site, contents) {
  const options = { format: 'esm', splitting: true, outdir: 'chunks', entryNames: 'app' };
  for (const { path, text } of build(contents, options))
    site.put(`/chunks/${basename(path)}`, text);
  return '<script type="module" src="/chunks/app.js"></script>';
}

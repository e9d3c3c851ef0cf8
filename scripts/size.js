// Sizes of what an app imports, minified and gzipped. Fails where one is over its budget.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';

const IMPORTS = [
  ['bindKeys', 'pwa-shim/keys', 2000],
  ['bindKeys', 'pwa-shim', 2000],
  ['pickImage', 'pwa-shim', 1000],
  ['installPointerCapture', 'pwa-shim/polyfills'],
  ['bindMedia', 'pwa-shim/media'],
  ['createLauncher', 'pwa-shim/launch'],
  ['processManifest', 'pwa-shim/manifest'],
];

/** The code that an app gets up front for one import. */
async function bundle(name, from) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'app' ? `${process.cwd()}/app.js` : null),
    load: (id) =>
      id.endsWith('/app.js') ? `import { ${name} } from '${from}'; use(${name});` : null,
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: { write: false, modulePreload: false, rolldownOptions: { input: 'app' } },
  });
  const upFront = new Set([output[0]]);
  for (const chunk of upFront) {
    for (const file of chunk.imports) upFront.add(output.find(({ fileName }) => fileName === file));
  }
  return {
    code: [...upFront].map(({ code }) => code).join(''),
    modules: [...upFront].flatMap(({ moduleIds }) => moduleIds),
  };
}

const gzipped = (code) => gzipSync(code).length;
const show = (label, bytes, note = '') =>
  console.log(label.padEnd(48), String(bytes).padStart(6), note);

for (const [name, from, budget = Number.POSITIVE_INFINITY] of IMPORTS) {
  const { code, modules } = await bundle(name, from);
  const stray = modules.find((id) => /node_modules\/(@?lit|pepjs)/.test(id));
  const fault = stray ? `includes ${stray}` : gzipped(code) > budget ? `is over ${budget}` : '';
  show(`${name} from ${from}`, gzipped(code), fault);
  if (fault) process.exitCode = 1;
}
// A second opinion, from a bundler that is not ours and does not split.
for (const [name, from, budget] of [IMPORTS[0], IMPORTS[2]]) {
  const stdin = { contents: `export { ${name} } from '${from}';`, resolveDir: '.' };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  const bytes = gzipped(outputFiles[0].text);
  show(`${name} from ${from}, by esbuild`, bytes, bytes > budget ? `is over ${budget}` : '');
  if (bytes > budget) process.exitCode = 1;
}
for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) {
  show(`dist/${file}`, gzipped(readFileSync(`dist/${file}`)));
}

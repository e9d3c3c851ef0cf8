// Sizes of what an app imports, minified and gzipped. Fails where one is over its ceiling.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { CEILINGS } from './ceilings.js';

const IMPORTS = [
  ['bindKeys', 'pwa-shim/keys'],
  ['bindKeys', 'pwa-shim'],
  ['pickImage', 'pwa-shim'],
  ['installPointerCapture', 'pwa-shim/polyfills'],
  ['bindMedia', 'pwa-shim/media'],
  ['createLauncher', 'pwa-shim/launch'],
  ['processManifest', 'pwa-shim/manifest'],
  ['install', 'pwa-shim'],
  ['installLaunch', 'pwa-shim/launch'],
  ['auto', 'pwa-shim/auto'],
  ['autoLaunch', 'pwa-shim/auto/launch'],
  ['mediaJob', 'pwa-shim/auto/media'],
  ['pickers', 'pwa-shim/auto/pickers'],
  ['files', 'pwa-shim/auto/files'],
];
const SCRIPTS = {
  'pwa-shim.js': CEILINGS.mainJob,
  'pwa-shim.launch.js': CEILINGS.launchJob,
  'pwa-shim.media.js': CEILINGS.mediaJob,
  'pwa-shim.pickers.js': CEILINGS.pickers,
  'pwa-shim.files.js': CEILINGS.files,
  'pwa-shim.elements.js': undefined,
  'pwa-shim.pointer.js': undefined,
  'pwa-shim.full.js': undefined,
};
const FOLDERS = /src\/files\/.*(folder|zip)|show-\w+-picker/;
const KEPT_FILES = /src\/files\/kept\//;
/** What a bundle must not have: another job, or the code for an option that it cannot be given. */
const FOREIGN = {
  install: [FOLDERS],
  auto: [FOLDERS, KEPT_FILES, /src\/keys\/(bind-keys|match\/key-names)/],
  autoLaunch: [FOLDERS, KEPT_FILES, /src\/(media|keys)\/|media-session/],
  installLaunch: [FOLDERS, /src\/(media|keys)\/|media-session/],
  files: [/src\/(media|keys)\/|media-session/],
  mediaJob: [/src\/(launch|files)\/|launch-queue/],
};
const isAuto = (from) => from.includes('/auto');
const MOST_LAZY_CHUNKS = 2;
const LEAST_SAVED_BY_ONE_TAG = 14_000;

/** What an app gets for this source, by Vite. */
async function bundle(source) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'app' ? `${process.cwd()}/measured-app.js` : null),
    load: (id) => (id.endsWith('/measured-app.js') ? source : null),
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
    lazyChunks: output.length - upFront.size,
  };
}

const byEsbuild = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  }).outputFiles[0].text;

function show(label, code, ceiling = Number.POSITIVE_INFINITY, ...faults) {
  const bytes = gzipSync(code).length;
  const found = [bytes > ceiling && `is over ${ceiling}`, ...faults].filter(Boolean);
  console.log(label.padEnd(48), String(bytes).padStart(6), ...found);
  if (found.length) process.exitCode = 1;
}

for (const [name, from] of IMPORTS) {
  const { code, modules, lazyChunks } = await bundle(
    isAuto(from) ? `import '${from}';` : `import { ${name} } from '${from}'; use(${name});`,
  );
  const stray = modules.find(
    (id) =>
      /(node_modules|vendor)\/(@?lit|pepjs)/.test(id) ||
      FOREIGN[name]?.some((each) => each.test(id)),
  );
  show(
    isAuto(from) ? from : `${name} from ${from}`,
    code,
    CEILINGS[name],
    stray && `includes ${stray}`,
    lazyChunks > MOST_LAZY_CHUNKS && `has ${lazyChunks} lazy chunks`,
  );
}
const unlessNative = await bundle(
  "if (!('showOpenFilePicker' in window)) await import('pwa-shim/auto/pickers');",
);
show('pwa-shim/auto/pickers, where they are native', unlessNative.code, CEILINGS.pickersIfMissing);
// A second opinion, from a bundler that is not ours and does not split.
for (const [name, from] of [IMPORTS[0], IMPORTS[2]]) {
  const code = byEsbuild(`export { ${name} } from '${from}';`);
  show(`${name} from ${from}, by esbuild`, code, CEILINGS[name]);
}
for (const [file, ceiling] of Object.entries(SCRIPTS)) {
  show(file, readFileSync(`dist/${file}`), ceiling);
}
const [launch, pickers, files] = ['launch', 'pickers', 'files'].map(
  (name) => gzipSync(readFileSync(`dist/pwa-shim.${name}.js`)).length,
);
if (launch + pickers - files < LEAST_SAVED_BY_ONE_TAG) {
  console.log(`pwa-shim.files.js saves only ${launch + pickers - files} bytes over two tags`);
  process.exitCode = 1;
}
show('pepjs alone, by esbuild', byEsbuild("import 'pepjs';"));

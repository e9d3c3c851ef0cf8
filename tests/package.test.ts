// Checks of what is published. They need `npm run build`.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'acorn';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packInto } from './pack.js';

const folder = mkdtempSync(join(tmpdir(), 'pwa-shim-'));
let tarball = '';
beforeAll(() => {
  tarball = packInto(folder);
});
afterAll(() => rmSync(folder, { recursive: true }));

const FEATURES = {
  polyfills: 'installLaunchQueue installMediaSession installPointerCapture installPointerEvents',
  keys: 'bindKeys formatKey listKeys loadKeyChoices remapKey resetKeys setSingleKeys',
  media: 'bindMedia bindSlides runMediaAction watchMediaSession',
  image: 'loadImage parseSizes pickImage rankImages',
  manifest: 'loadManifest processManifest resolveManifest',
  launch: 'canStoreHandle forgetKeptFiles createLauncher protocolLink',
};
const NOT_IN_ROOT = {
  polyfills: 'canStoreHandle forgetKeptFiles installFilePickers',
  launch: 'installLaunch',
  media: 'installMedia',
};
const sorted = (...lists) => lists.join(' ').trim().split(' ').sort().join(' ');
const inNode = (code) =>
  String(execFileSync(process.execPath, ['--input-type=module', '-e', code])).trim();

// What is listed here has been released, and stays.
test.each([
  ['pwa-shim', sorted(...Object.values(FEATURES), 'install support')],
  ...[
    'auto',
    'auto/launch',
    'auto/media',
    'auto/pickers',
    'auto/files',
    'global',
    'react',
    'vue',
  ].map((name) => [`pwa-shim/${name}`, '']),
  ['pwa-shim/worker', 'handleShares'],
  ['pwa-shim/playwright', 'attachPwa'],
  ['pwa-shim/ui', 'PwaDropOverlay PwaKeyHelp PwaNowPlaying PwaShortcuts'],
  ...Object.entries(FEATURES).map(([name, names]) => [
    `pwa-shim/${name}`,
    sorted(names, NOT_IN_ROOT[name]),
  ]),
])('%s loads in Node by import and by require, with its exports', (entry, names) => {
  const code = `const require = (await import('node:module')).createRequire(process.cwd() + '/');
    for (const loaded of [await import('${entry}'), require('${entry}')]) console.log('=' + Object.keys(loaded).sort().join(' '));`;
  expect(inNode(code)).toBe(`=${names}\n=${names}`);
});

test.each(['choices', 'pep', 'unusual', 'wording'])(
  'the retired pwa-shim.%s.js is still there, as one comment',
  (name) => expect(readFileSync(`dist/pwa-shim.${name}.js`, 'utf8')).toMatch(/^\/\/.*\n$/),
);

test('installing on a server does nothing', () => {
  const code = `import * as shim from 'pwa-shim';
    for (const name of '${FEATURES.polyfills}'.split(' ')) await shim[name]();
    console.log(JSON.stringify([await shim.install().ready, shim.support(), shim.formatKey('Mod+K')]));`;
  expect(JSON.parse(inNode(code))).toEqual([
    { manifest: null, warnings: [], launcher: null },
    {},
    'Ctrl+K',
  ]);
});

test.each(readdirSync('dist').filter((name) => /^pwa-shim.*\.js$/.test(name)))(
  '%s is ASCII, in the syntax of its oldest browsers',
  (name) => {
    const code = readFileSync(`dist/${name}`, 'utf8');
    const ecmaVersion = name === 'pwa-shim.pointer.js' ? 5 : 2017;
    expect(() => parse(code, { ecmaVersion })).not.toThrow();
    expect(code).not.toMatch(/[\x80-\uffff]/);
  },
);

test('the types hold no any', () => {
  const files = readdirSync('dist/types', { recursive: true }).filter((name) =>
    name.endsWith('.d.ts'),
  );
  const code = files.map((name) => readFileSync(`dist/types/${name}`, 'utf8')).join('');
  expect(code.replace(/\/\*[\s\S]*?\*\/|'.*?'|".*?"/g, '')).not.toMatch(/\bany\b/);
});

test('an app gets no dependency from the command or the helper', () => {
  const { dependencies, peerDependenciesMeta } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(peerDependenciesMeta).toEqual({ '@playwright/test': { optional: true } });
  expect(Object.keys(dependencies)).toEqual(['idb-keyval', 'lit']);
  for (const file of ['cli.js', 'esm/src/playwright/attach-pwa.js']) {
    expect(readFileSync(`dist/${file}`, 'utf8')).not.toMatch(/^import .*"(?!node:|\.)[^"]+";$/m);
  }
});

test('the helper finds its agent by import and by require', () => {
  const code = `const require = (await import('node:module')).createRequire(process.cwd() + '/');
    const page = { exposeBinding() {}, addInitScript: ({ content }) => console.log(content.includes('test-agent')) };
    for (const { attachPwa } of [await import('pwa-shim/playwright'), require('pwa-shim/playwright')]) await attachPwa(page);`;
  expect(inNode(code)).toBe('true\ntrue');
});

test('the tarball has the manual, and no file that nothing loads', () => {
  const files = String(execFileSync('tar', ['-tzf', tarball]))
    .trim()
    .replaceAll('package/', '')
    .split(/\r?\n/);
  expect(files).toEqual(
    expect.arrayContaining(['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]),
  );
  // Only minified code needs a source map.
  expect(files.filter((name) => /\/.*\/.*\.map$|playwright.*\.map$/.test(name))).toEqual([]);
  expect(files.filter((name) => /(agent|cli)\/.*\.d\.ts$/.test(name))).toEqual([]);
});

test('publint and attw find nothing', () => {
  for (const command of [`publint run --strict "${tarball}"`, `attw "${tarball}"`]) {
    const { status, stdout } = spawnSync(`npx --no -- ${command}`, {
      cwd: 'test-libraries',
      shell: true,
      encoding: 'utf8',
    });
    expect(status, stdout).toBe(0);
  }
});

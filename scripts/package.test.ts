// Checks of what is published. They need `npm run build`.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'acorn';
import { afterAll, expect, test } from 'vitest';
import { packInto } from './pack.js';

const folder = mkdtempSync(join(tmpdir(), 'pwa-shim-'));
afterAll(() => rmSync(folder, { recursive: true }));

const FEATURES = {
  polyfills: 'installLaunchQueue installMediaSession installPointerCapture installPointerEvents',
  keys: 'bindKeys formatKey listKeys loadKeyChoices remapKey resetKeys setSingleKeys',
  media: 'bindMedia bindSlides runMediaAction watchMediaSession',
  image: 'loadImage parseSizes pickImage rankImages',
  manifest: 'loadManifest processManifest resolveManifest',
  launch: 'createLauncher protocolLink',
};
const inNode = (code) =>
  String(execFileSync(process.execPath, ['--input-type=module', '-e', code])).trim();

// What is listed here has been released, and stays.
test.each([
  ['pwa-shim', `${Object.values(FEATURES).join(' ')} install support`.split(' ').sort().join(' ')],
  ['pwa-shim/auto', ''],
  ['pwa-shim/ui', 'PwaDropOverlay PwaKeyHelp PwaNowPlaying PwaShortcuts'],
  ...Object.entries(FEATURES).map(([name, names]) => [`pwa-shim/${name}`, names]),
])('%s imports in Node, with its exports', (entry, names) => {
  expect(inNode(`console.log(Object.keys(await import('${entry}')).join(' '))`)).toBe(names);
});

test('the classic scripts keep their names', () => {
  const names = 'choices elements full launch media pep pointer unusual wording'.split(' ');
  expect(readdirSync('dist')).toEqual(
    expect.arrayContaining(['pwa-shim.js', ...names.map((name) => `pwa-shim.${name}.js`)]),
  );
});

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

test.each(readdirSync('dist').filter((name) => name.endsWith('.js')))(
  '%s is ES2017 in ASCII',
  (name) => {
    const code = readFileSync(`dist/${name}`, 'utf8');
    expect(() => parse(code, { ecmaVersion: 2017 })).not.toThrow();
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

test('publint and attw find nothing', { timeout: 120_000 }, () => {
  const tarball = packInto(folder);
  for (const command of [
    `publint run --strict "${tarball}"`,
    `attw --profile esm-only "${tarball}"`,
  ]) {
    const { status, stdout } = spawnSync(`npx ${command}`, { shell: true, encoding: 'utf8' });
    expect(status, stdout).toBe(0);
  }
});

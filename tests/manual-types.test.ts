// Each sample is a program of its own, so that it cannot lean on what another one imports.
import { describe, expect, test } from 'vitest';
import { PAGES, read } from './manual.js';
import { typeChecker } from './type-check.js';

const faultsOf = typeChecker('samples');

const SAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```[jt]s\r?\n([\s\S]*?)```/g)].map(([, code], index) => [
    `${page.replace(/\W/g, '-')}-${index}.ts`,
    code,
  ]),
);

test('the samples are found', () => expect(SAMPLES.length).toBeGreaterThan(30));

describe.each([
  ['without', []],
  ['with', ['wicg-web-app-launch', 'wicg-file-system-access']],
])('%s the two @types/wicg packages', (_, packages) => {
  test.each(SAMPLES)('%s type-checks', (name, code) => {
    // As the manual says beside these.
    const lib = /^\s*using /m.test(code) ? '/// <reference lib="esnext.disposable" />\n' : '';
    const types = code.includes('@playwright/test') ? [...packages, 'node'] : packages;
    expect(faultsOf(name, `${lib + code}\nexport {};`, { types })).toEqual([]);
  });
});

describe('the table of types', () => {
  const [, table] = read('docs/install.md').split(/^## Types\s+/m);
  const rows = table.split(/\n\s*\n/)[0].split('\n');
  const importsFor = (word) => rows.find((row) => row.includes(word)).match(/pwa-shim[\w/]*/g);
  const USES = {
    '`launchQueue`': `launchQueue.setConsumer((launch: LaunchParams) => launch.files);
      new MediaMetadata().chapterInfo;`,
    '`showOpenFilePicker`':
      'showOpenFilePicker(); (await showDirectoryPicker()).queryPermission();',
    '`PwaShim`': 'PwaShim.install();',
    'in the DOM': "document.createElement('pwa-key-help').show();",
  };

  test.each(Object.keys(USES).flatMap((word) => importsFor(word).map((entry) => [word, entry])))(
    '%s comes with %s',
    (word, entry) => {
      expect(faultsOf('table.ts', `import type {} from '${entry}'; ${USES[word]}`)).toEqual([]);
    },
  );

  test('an import that supplies no launchQueue declares none', () => {
    expect(faultsOf('keys.ts', "import 'pwa-shim/keys'; launchQueue;")).toEqual([
      expect.stringContaining("Cannot find name 'launchQueue'"),
    ]);
  });
});

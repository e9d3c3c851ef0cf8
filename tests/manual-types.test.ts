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

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, 'utf8');

test('the code samples type-check against the built package', { timeout: 120_000 }, () => {
  // Inside the project, so that `pwa-shim` resolves to it by its own name.
  const folder = '.scratch/samples';
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = PAGES.flatMap((page) =>
    [...read(page).matchAll(/```[jt]s\n([\s\S]*?)```/g)].map(([, code], index) => {
      const path = `${folder}/${page.replace(/\W/g, '-')}-${index}.ts`;
      writeFileSync(path, `${code}\nexport {};`);
      return path;
    }),
  );
  expect(files.length).toBeGreaterThan(10);
  const flags = '--noEmit --strict --target es2022 --module nodenext --types trusted-types,node';
  const { status, stdout } = spawnSync(`npx tsc ${flags} ${files.join(' ')}`, {
    shell: true,
    encoding: 'utf8',
  });
  expect(status, stdout).toBe(0);
});

test('the warnings page has each code, and no other', async () => {
  const features = ['keys', 'launch', 'manifest', 'media', 'setup'];
  const tables = await Promise.all(features.map((name) => import(`../src/${name}/warnings.ts`)));
  const codes = new Set(tables.flatMap(({ WORDING }) => Object.keys(WORDING)));
  const listed = [...read('docs/warnings.md').matchAll(/^\| `([\w-]+)`/gm)].map(([, code]) => code);
  expect(listed.sort()).toEqual([...codes].sort());
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/]\((?!https?:|#)([^)#]+)/g)].map(([, path]) =>
    join(dirname(page), path),
  );
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { expect, test } from 'vitest';
import { PAGES, read } from './manual.js';

test('the warnings page has each code, and no other', () => {
  const tables = Object.values(import.meta.glob('../src/**/warnings.ts', { eager: true }));
  const codes = new Set(tables.flatMap(({ WORDING }) => Object.keys(WORDING)));
  const listed = [...read('docs/warnings.md').matchAll(/^\| `([\w-]+)`/gm)].map(([, code]) => code);
  expect(listed.sort()).toEqual([...codes].sort());
});

/** As GitHub and npm make them. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links in %s lead somewhere, in the package too', (page) => {
  const isShipped = (path) =>
    /^(docs\/|README\.md$|THIRD-PARTY-NOTICES\.md$)/.test(path) && existsSync(path);
  const dead = [...read(page).matchAll(/]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !isShipped(path) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(dead.map(([link]) => link)).toEqual([]);
});

test('every import, export and script is in the manual', () => {
  // Another test keeps this report equal to the build.
  const report = read('tests/public-api.md');
  const [, entries] = /## Entries\s+```text([^`]+)/.exec(report);
  const names = new Set(entries.trim().split(/\s+/));
  expect(names.size).toBeGreaterThan(90);
  // The index names them all, and explains none.
  const manual = PAGES.filter((page) => page !== 'docs/api.md')
    .map(read)
    .join('\n');
  // The prose alone, where a name is in backticks: a sample uses a name without explaining it.
  const quoted = manual
    .replace(/```[\s\S]*?```/g, '')
    .match(/`[^`\n]+`/g)
    .join(' ');
  const isDocumented = (name) =>
    name.startsWith('pwa-shim')
      ? manual.includes(name) || quoted.includes(`\`${name.replace('pwa-shim', '')}\``)
      : new RegExp(`\\b${name}\\b`).test(quoted);
  const scripts = report.match(
    /(?<=^dist\/)pwa-shim\.(?!choices|pep|unusual|wording|playwright).*js$/gm,
  );
  expect([...names, ...scripts].filter((name) => !isDocumented(name))).toEqual([]);
});

test('the API index has each export, with each import that has it', () => {
  const [, entries] = /## Entries\s+```text([^`]+)/.exec(read('tests/public-api.md'));
  const built = entries
    .trim()
    .split(/\s+(?=pwa-shim)/)
    .map((block) => block.split(/\s+/))
    .flatMap(([entry, ...names]) => names.map((name) => `${name} ${entry}`));
  const listed = [...read('docs/api.md').matchAll(/^\| (\[`.*?)\|.*\|(.*)\|/gm)].flatMap(
    ([, names, from]) =>
      [...names.matchAll(/`(\w+)`/g)].flatMap(([, name]) =>
        from.match(/pwa-shim[\w/]*/g).map((entry) => `${name} ${entry}`),
      ),
  );
  expect(listed.sort()).toEqual(built.sort());
});

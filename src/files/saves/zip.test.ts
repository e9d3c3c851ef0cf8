import { win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitToFit } from './zip.js';
import { entryNames, zipNameOf } from './zip-names.js';

test('no entry leads out of its folder on Windows, and no two have one name', () => {
  const step = fc.string({
    unit: fc.constantFrom('.', '..', '\\', ' ', 'C:', 'a', '\0', '_'),
    maxLength: 4,
  });
  const path = fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join('/'));
  fc.assert(
    fc.property(fc.array(path), (paths) => {
      const names = entryNames(paths);
      expect(new Set(names).size).toBe(paths.length);
      for (const name of names) expect(win32.resolve('D:\\out', name)).toMatch(/^D:\\out\\./);
    }),
    { seed: 35 },
  );
});

test('ordinary names stay, and of two the later keeps its name', () => {
  expect(entryNames(['é/日本.txt', 'a.md', '.env', 'a.md', '10:30.txt'])).toEqual([
    'é/日本.txt',
    'a (2).md',
    '.env',
    'a.md',
    '10:30.txt',
  ]);
});

test('what one ZIP file cannot hold is split, and what none can is left out', () => {
  const lengths = (entries) => splitToFit(entries).map(({ length }) => length);
  expect(lengths(Array.from({ length: 65_535 }, (_, n) => ({ name: String(n) })))).toEqual([
    65_534, 1,
  ]);
  const ofGiB = (size) => ({ name: 'a', content: { size: size * 2 ** 30 } });
  expect(lengths([2, 1, 4, 1, 2].map(ofGiB))).toEqual([2, 2]);
});

test('a ZIP file has a name that a browser keeps', () => {
  expect([zipNameOf('', 1, 1), zipNameOf('.config', 2, 3)]).toEqual([
    'changes.zip',
    'config (2 of 3).zip',
  ]);
});

import { win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createZip } from './zip.js';
import { entryNames } from './zip-names.js';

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

test('what the format cannot hold is refused', async () => {
  const many = Array.from({ length: 65_535 }, (_, n) => ({ path: String(n) }));
  await expect(createZip(many)).rejects.toThrow(RangeError);
  const half = { size: 2 ** 31 };
  await expect(createZip(['a', 'b'].map((path) => ({ path, content: half })))).rejects.toThrow(
    '4 GiB',
  );
});

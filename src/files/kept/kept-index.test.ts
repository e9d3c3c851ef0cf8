import { expect, test } from 'vitest';
import { MOST_KEPT_BYTES, withOpened } from './kept-index.js';

const half = MOST_KEPT_BYTES / 2;

test('a version 1 index opens whole, and loses its oldest file only when it must', () => {
  const stored = {
    version: 1,
    files: [
      { id: 'a', size: half },
      { id: 'b', size: 1 },
    ],
  };
  const ids = (opened) => withOpened(stored, [opened]).files.map(({ id }) => id);
  expect(withOpened(stored, [])).toEqual(stored);
  expect(ids({ id: 'a', size: half })).toEqual(['b', 'a']);
  expect(ids({ id: 'c', size: half - 1 })).toEqual(['a', 'b', 'c']);
  expect(ids({ id: 'c', size: half })).toEqual(['b', 'c']);
});

test('the names of evicted files are remembered', () => {
  const stored = { version: 1, files: [{ id: 'a', size: half + 1, name: 'a.txt' }] };
  expect(withOpened(stored, [{ id: 'b', size: half }]).evicted).toEqual(['a.txt']);
});

test('the index of a newer version is left alone', () => {
  expect(() => withOpened({ version: 2 }, [])).toThrow('newer version');
});

test('a copy that must stay is passed over, and a folder counts as its files', () => {
  const stored = {
    version: 1,
    files: [
      { id: 'a', size: 1, count: 500 },
      { id: 'b', size: 1, count: 500 },
    ],
  };
  const ids = (staying) =>
    withOpened(stored, [{ id: 'c', size: 1 }], staying).files.map(({ id }) => id);
  expect(ids(new Set())).toEqual(['b', 'c']);
  expect(ids(new Set(['a']))).toEqual(['a', 'c']);
});

test('entries of size 0 count', () => {
  const files = Array.from({ length: 1000 }, (_, n) => ({ id: String(n), size: 0 }));
  expect(withOpened({ version: 1, files }, [{ id: 'new', size: 0 }]).files).toHaveLength(1000);
});

import { expect, test } from 'vitest';
import { datedName } from './versions.js';

const savedAt = new Date(2027, 0, 31, 14, 5, 9).getTime();

test.each([
  ['notes.md', 'notes (2027-01-31 14.05.09).md'],
  ['README', 'README (2027-01-31 14.05.09)'],
  ['.env', '.env (2027-01-31 14.05.09)'],
  ['a.tar.gz', 'a.tar (2027-01-31 14.05.09).gz'],
  ['v1.2/plan', 'v1.2/plan (2027-01-31 14.05.09)'],
  ['src/.env', 'src/.env (2027-01-31 14.05.09)'],
  ['$1 $&.txt', '$1 $& (2027-01-31 14.05.09).txt'],
  ['😀.txt', '😀 (2027-01-31 14.05.09).txt'],
])('an older version of %s is named %s', (path, expected) => {
  expect(datedName({ path, savedAt }, [])).toBe(expected);
});

test('two versions from one second get two names', () => {
  const save = { path: 'a.txt', savedAt };
  expect(datedName(save, [{ apartAs: datedName(save, []) }])).toBe('a (2027-01-31 14.05.10).txt');
});

import { expect, test } from 'vitest';
import { completeName, isAllowed, mimeTypeOf, toAccept } from './filter.js';
import { readFilter } from './options.js';

const filterOf = (accept, excludeAcceptAllOption) =>
  readFilter({ types: [{ accept }], excludeAcceptAllOption });
const TEXT = { 'text/markdown': ['.md', '.markdown'], 'text/plain': '.txt' };

test.each([
  [TEXT, '.md,.markdown,.txt,text/markdown,text/plain'],
  [{ 'image/*': [] }, 'image/*'],
  [{ '*/*': ['.abc'] }, '.abc'],
  [{ '*/*': [], ...TEXT }, ''],
  [{}, ''],
])('the input for %j accepts "%s"', (accept, expected) => {
  expect(toAccept(filterOf(accept))).toBe(expected);
});

test('only a strict filter refuses a file', () => {
  const files = [
    { name: 'a.MD', type: '' },
    { name: 'b.jpg', type: 'image/jpeg' },
    { name: 'c.exe', type: '' },
  ];
  const allowed = (filter) => files.map((file) => isAllowed(file, filter));
  expect(allowed(filterOf(TEXT))).toEqual([true, true, true]);
  expect(allowed(filterOf(TEXT, true))).toEqual([true, false, false]);
  expect(allowed(filterOf({ 'image/*': [] }, true))).toEqual([false, true, false]);
});

test.each([
  ['notes', false, 'notes.md', 'text/markdown'],
  ['notes.TXT', true, 'notes.TXT', 'text/plain'],
  ['notes.csv', false, 'notes.csv', ''],
  ['notes.csv', true, 'notes.csv.md', 'text/markdown'],
  ['Plan v1.2', false, 'Plan v1.2.md', 'text/markdown'],
  ['Plan 1.2b', false, 'Plan 1.2b.md', 'text/markdown'],
  ['notes.7z', false, 'notes.7z', ''],
  ['v1.2 draft', false, 'v1.2 draft.md', 'text/markdown'],
  ['../a\\b.md', false, '.._a_b.md', 'text/markdown'],
])('"%s" (strict: %s) is saved as "%s"', (given, isStrict, name, type) => {
  const filter = filterOf(TEXT, isStrict);
  expect([completeName(given, filter), mimeTypeOf(name, filter)]).toEqual([name, type]);
});

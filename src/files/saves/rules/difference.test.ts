import { expect, test } from 'vitest';
import { needsZip, removalsIn } from './difference.js';

/** `-` marks a removal, and a slash at the end a folder. */
function toSave(text) {
  const [, minus, path, slash] = /^(-?)(.*?)(\/?)$/.exec(text);
  const kind = minus ? `removed-${slash ? 'directory' : 'file'}` : slash && 'directory';
  return { file: 'id', folder: 'notes', path, kind: kind || undefined };
}

test.each([
  ['-out/ -out/a -out/d/ -out/d/b', 'out', ''],
  ['-out/ -out/old out/new', 'out/old', ''],
  ['-plan.md Plan.md', '', 'Plan.md'],
  ['-e\u0301.md \u00e9.md', '', '\u00e9.md'],
  ['-Docs/ -Docs/a -Docs/old docs/ docs/a', 'Docs/old', 'docs'],
  ['-a a/ a/b', 'a', ''],
  ['-a A a/b', 'a', ''],
  ['-a/ -a/b A', 'a', ''],
])('after %s, the user deletes "%s" and keeps "%s"', (changes, deleted, kept) => {
  const { toDelete, respelled } = removalsIn(changes.split(' ').map(toSave));
  expect([String(toDelete), String(respelled)]).toEqual([deleted, kept]);
});

test('one file goes in a ZIP file only if a browser may change its name', () => {
  const plain = ['a.txt', 'Makefile', 'été 2.md', '日本語.md', 'a (2027-01-31 14.05.09).md'];
  const changed = [
    '.env',
    'a.',
    ' a',
    'a  b',
    '~a',
    'a:b',
    'a?',
    'a%20',
    'a.lnk',
    'CON.txt',
    'd/a',
  ];
  expect([...plain, ...changed].filter((path) => needsZip([toSave(path)]))).toEqual(changed);
  expect(needsZip([{ file: 'id', path: '.env' }])).toBe(false);
});

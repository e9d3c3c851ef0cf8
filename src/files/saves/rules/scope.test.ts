import { expect, test } from 'vitest';
import { isOfferedAt, scopeOf } from './scope.js';

const ORIGIN = 'https://app.example';

test.each([
  ['/notes/', '/notes/manifest.json', '/notes/'],
  ['/notes/edit/1?a=/b/#/c/', '/notes/manifest.json?v=2', '/notes/'],
  ['/notes/', '/manifest.json', '/'],
  ['/notes/', '/assets/manifest.json', '/'],
  ['/notes-2/', '/notes/manifest.json', '/'],
  ['/notes/', 'https://cdn.example/notes/manifest.json', '/'],
  ['/notes/', 'data:application/json,{}', '/'],
  ['/notes/', `blob:${ORIGIN}/1234`, '/'],
])('a page at %s with the manifest %s has the scope %s', (page, manifest, scope) => {
  expect(scopeOf(ORIGIN + page, new URL(manifest, ORIGIN).href)).toBe(scope);
});

test('a page without a manifest has the whole origin', () => {
  expect(scopeOf(`${ORIGIN}/notes/`, undefined)).toBe('/');
});

test('a save is offered on the pages inside its scope', () => {
  const pages = ['/', '/notes/', '/notes/edit/1', '/notes-2/', '/paint/'];
  expect(pages.filter((page) => isOfferedAt(page, '/notes/'))).toEqual([
    '/notes/',
    '/notes/edit/1',
  ]);
  expect(pages.filter((page) => isOfferedAt(page, '/'))).toEqual(pages);
});

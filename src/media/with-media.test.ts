// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { listKeys } from '../keys/index.js';
import { bindSlides } from './index.js';
import { EARLY_KEYS } from './with-media.js';

test('the keys that are kept while loading are the page-wide default keys', () => {
  const deck = bindSlides({ count: 1, onChange() {} });
  const inPlayerOnly = ['ArrowUp', 'ArrowDown', 'Home', 'End'];
  const bound = listKeys().map(({ keys }) => keys);
  deck.dispose();
  expect([...EARLY_KEYS.split(' '), ...inPlayerOnly].sort()).toEqual(bound.sort());
});

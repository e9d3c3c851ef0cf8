import { expect, test } from 'vitest';
import { lastLinkIn } from './find-link.js';

test.each([
  ['Look https://a.test/1 and https://b.test/?q=2#c', 'https://b.test/?q=2#c'],
  ['A title\nhttp://a.test/x!', 'http://a.test/x'],
  ['(see https://a.test/x).', 'https://a.test/x'],
  ['https://a.test/Mercury_(planet)', 'https://a.test/Mercury_(planet)'],
  ['「https://a.test/x」です', 'https://a.test/x'],
  ['javascript:alert(1) https://', undefined],
])('the link in %j is %s', (text, link) => {
  expect(lastLinkIn(text)).toBe(link);
});

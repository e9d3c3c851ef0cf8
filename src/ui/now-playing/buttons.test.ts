import { expect, test } from 'vitest';
import { actionsToShow } from './buttons.js';

const after = (...steps) =>
  [...steps.reduce((shown, handled) => actionsToShow(handled, shown), new Set())].sort();

test('one of a pair brings the other', () => {
  expect(after(['nexttrack', 'previousslide'])).toEqual([
    'nextslide',
    'nexttrack',
    'previousslide',
    'previoustrack',
  ]);
});

test("a track's buttons stay, and those of a deck, a call or an advert go", () => {
  const first = ['enterpictureinpicture', 'nextslide', 'hangup', 'skipad'];
  expect(after(first, ['stop'])).toEqual(['enterpictureinpicture', 'stop']);
});

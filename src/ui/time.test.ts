import { expect, test } from 'vitest';
import { formatTime, timeAfterKey } from './time.js';

test('times gain an hour only when they have one', () => {
  expect([0, 59.9, 187, 3787].map(formatTime)).toEqual(['0:00', '0:59', '3:07', '1:03:07']);
});

test('slider keys stay on the timeline', () => {
  const keys = ['ArrowLeft', 'ArrowUp', 'PageUp', 'Home', 'End', 'a'];
  expect(keys.map((key) => timeAfterKey(key, 3, 100))).toEqual([0, 8, 13, 0, 100, undefined]);
});

import { expect, test } from 'vitest';
import { formatTime, hasJumped, timeAfterKey, timeInWords } from './time.js';

test('times gain an hour only when they have one', () => {
  expect([0, 59.9, 187, 3787].map(formatTime)).toEqual(['0:00', '0:59', '3:07', '1:03:07']);
});

test('slider keys stay on the timeline', () => {
  const keys = ['ArrowLeft', 'ArrowUp', 'PageUp', 'Home', 'End', 'a'];
  expect(keys.map((key) => timeAfterKey(key, 3, 100))).toEqual([0, 8, 13, 0, 100, undefined]);
});

test('spoken times leave out what is zero', () => {
  expect([0, 61, 150.9, 300, 7205].map((seconds) => timeInWords(seconds, 'en'))).toEqual([
    '0 seconds',
    '1 minute 1 second',
    '2 minutes 30 seconds',
    '5 minutes',
    '2 hours 5 seconds',
  ]);
  expect([timeInWords(61, 'de'), timeInWords(61, 'en_US')]).toEqual(['1 Minute 1 Sekunde', '1:01']);
});

test('a seek or a new track is a jump, and playing is not', () => {
  const before = { position: 10, duration: 100, playbackRate: 2, at: 0 };
  const changes = [{ position: 16 }, { position: 20 }, { position: 5 }, { duration: 50 }];
  expect(changes.map((change) => hasJumped(before, { ...before, at: 3, ...change }))).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

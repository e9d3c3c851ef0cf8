import { expect, test } from 'vitest';
import { playbackHandlers } from './playback.js';

const live = (...ranges) => ({
  readyState: 4,
  duration: Number.POSITIVE_INFINITY,
  currentTime: 105,
  seekable: {
    length: ranges.length,
    start: (index) => ranges[index][0],
    end: (index) => ranges[index][1],
  },
});

test.each([
  [0, 100],
  [110, 110],
  [130, 120],
  [190, 200],
  [999, 260],
])('a seek to %d in a stream with a gap lands at %d', (seekTime, expected) => {
  const element = live([100, 120], [200, 260]);
  playbackHandlers(element).seekto({ seekTime });
  expect(element.currentTime).toBe(expected);
});

test('a stream that cannot seek offers no seeking', () => {
  expect(playbackHandlers(live())).toMatchObject({
    seekto: false,
    seekforward: false,
    seekbackward: false,
  });
});

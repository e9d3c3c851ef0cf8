// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { ABSENT, digestOf, stampOf } from '../marks.js';
import { outcomeOf, standingOf } from './picked-again.js';

const onDisk = (text, lastModified) => new File([text], 'a.txt', { lastModified });

test.each([
  ['what was picked', onDisk('old', 1), 'newer'],
  ['an earlier download', onDisk('sent', 5), 'newer'],
  ['what was saved', onDisk('saved', 5), 'arrived'],
  ['an edit of the same size', onDisk('odd', 2), 'apart'],
  ['an edit with the same time', onDisk('older', 1), 'apart'],
  ['an edit of an earlier download', onDisk('sens', 5), 'apart'],
  ['an edit of what was saved', onDisk('svaed', 5), 'apart'],
  ['no file', ABSENT, 'apart'],
])('a user who has %s', async (_, disk, expected) => {
  const marks = [stampOf(onDisk('old', 1)), await digestOf(new Blob(['sent']))];
  expect(await standingOf({ content: new Blob(['saved']), marks }, disk)).toBe(expected);
});

test.each([
  [['newer', 'newer'], { carried: 1, arrived: [], apart: [0] }],
  [['newer', 'apart'], { carried: 0, arrived: [], apart: [1] }],
  [['newer', 'arrived'], { carried: undefined, arrived: [1], apart: [0] }],
  [['arrived', 'newer'], { carried: 1, arrived: [0], apart: [] }],
])('of versions that are %j, at most one is carried on', (standings, expected) => {
  expect(outcomeOf(standings.map((standing, save) => ({ save, standing })))).toEqual(expected);
});

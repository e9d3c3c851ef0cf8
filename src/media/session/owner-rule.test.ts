import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chooseOwner } from './owner-rule.js';

const player = (name, startedAt, more) => ({
  name,
  startedAt,
  isPlaying: true,
  isSilent: false,
  duration: 200,
  ...more,
});

test.each([
  ['the last song to start', [player('a', 1), player('b', 2)], 'b'],
  ['a song over a later notification', [player('a', 1), player('b', 2, { duration: 7 })], 'a'],
  [
    'a short track that the app bound',
    [player('a', 1), player('b', 2, { duration: 7, isBound: true })],
    'b',
  ],
  [
    'a notification over background music',
    [player('a', 1, { duration: 7 }), player('b', 2, { isBackground: true })],
    'a',
  ],
  ['the audible over the muted', [player('a', 1), player('b', 2, { isSilent: true })], 'a'],
  ['a live stream', [player('a', 1), player('b', 2, { duration: Number.POSITIVE_INFINITY })], 'b'],
])('%s', (_, players, expected) => expect(chooseOwner(players, players[0]).name).toBe(expected));

test('the owner is audible if any is, and choosing again changes nothing', () => {
  const flag = fc.boolean();
  const one = fc.record({
    isPlaying: flag,
    isSilent: flag,
    hasEnded: flag,
    isBound: flag,
    isBackground: flag,
    duration: fc.constantFrom(7, 200, Number.NaN),
  });
  fc.assert(
    fc.property(fc.array(one, { minLength: 1, maxLength: 6 }), (given) => {
      const players = given.map((each, startedAt) => ({ ...each, startedAt }));
      const isAudible = ({ isPlaying, isSilent }) => isPlaying && !isSilent;
      const owner = chooseOwner(players, players[0]);
      expect(isAudible(owner)).toBe(players.some(isAudible));
      expect(chooseOwner(players.toReversed(), owner)).toBe(owner);
    }),
    { seed: 14 },
  );
});

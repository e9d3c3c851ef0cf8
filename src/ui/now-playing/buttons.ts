// Which buttons there are. One that goes would move the others from under the pointer, so most stay.
import type { MediaAction } from '../../../polyfills/index.js';

/** The buttons on either side of Play. */
export const BEFORE_PLAY = ['previoustrack', 'seekbackward'] as const;
export const AFTER_PLAY = ['seekforward', 'nexttrack'] as const;

/** The second row. Those that come and go most are last. */
export const OTHERS = [
  'stop',
  'togglemicrophone',
  'togglecamera',
  'togglescreenshare',
  'hangup',
  'previousslide',
  'nextslide',
  'enterpictureinpicture',
  'skipad',
] as const;

export type ButtonAction =
  (typeof BEFORE_PLAY | typeof AFTER_PLAY | typeof OTHERS)[number] | 'play' | 'pause';

const PAIRS: MediaAction[][] = [
  ['play', 'pause'],
  ['previoustrack', 'nexttrack'],
  ['seekbackward', 'seekforward'],
  ['previousslide', 'nextslide'],
];

/** These end with their deck, call or advert. The rest may be back with the next track. */
const PASSING = /slide|toggle|hangup|skipad/;

/** The actions to show, given those that have a handler and those that were shown. */
export function actionsToShow(
  handled: readonly MediaAction[],
  shown: ReadonlySet<MediaAction>,
): Set<MediaAction> {
  const next = new Set([...shown].filter((action) => !PASSING.test(action)).concat(handled));
  for (const pair of PAIRS) {
    if (pair.some((action) => next.has(action))) for (const action of pair) next.add(action);
  }
  return next;
}

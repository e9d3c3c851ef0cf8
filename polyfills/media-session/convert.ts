import { expectArgument } from '../helpers/expect-argument.js';
import { toDictionary, toFrozenArray } from '../helpers/web-idl.js';
import type { MediaPosition } from './types.js';

export const toText = (value: unknown = ''): string => `${value}`;

export const isPlaybackState = (text: string): text is MediaSessionPlaybackState =>
  /^(none|paused|playing)$/.test(text);

export const convertArtwork = (artwork: unknown, baseURL: string): readonly MediaImage[] =>
  toFrozenArray(artwork, 'artwork', ({ sizes, src, type }) => {
    expectArgument(src !== undefined, 'artwork src', 'a URL');
    return { sizes: toText(sizes), src: new URL(toText(src), baseURL).href, type: toText(type) };
  });

/** Checks the argument of `setPositionState`. `null` means that the position is cleared. */
export function convertPosition(state: unknown): MediaPosition | null {
  const given = toDictionary(state, 'state');
  const values = [given.duration, given.position, given.playbackRate];
  if (values.every((value) => value === undefined)) return null;
  const [duration = Number.NaN, position = 0, playbackRate = 1] = values.map((value) =>
    value === undefined ? value : Number(value),
  );
  expectArgument(duration >= 0, 'duration', '0 or more');
  expectArgument(
    Number.isFinite(position) && position >= 0 && position <= duration,
    'position',
    'from 0 to duration',
  );
  expectArgument(playbackRate && Number.isFinite(playbackRate), 'playbackRate', 'finite and not 0');
  return { duration, position, playbackRate };
}

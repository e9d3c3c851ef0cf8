// Whether a call would change anything. Pages set the same volume, state or metadata again and again.
import { textOf } from '../session/metadata.js';

export type IsChange = (target: never, name: string, value: unknown) => boolean;

export const always: IsChange = () => true;

export const setsNewValue: IsChange = (target, name, value) => target[name] !== value;

export const switchesPlayback: IsChange = ({ paused }: HTMLMediaElement, name) =>
  paused === (name === 'play');

export const setsNewMetadata: IsChange = ({ metadata }: MediaSession, _, value) =>
  metadata && value instanceof MediaMetadata
    ? textOf(metadata) !== textOf(value)
    : metadata !== value;

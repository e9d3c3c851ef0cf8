import { stateInForce } from './playback-state.js';
import { callNative, sessionChanged, sessionState } from './session-state.js';
import type { MediaPosition } from './types.js';

export function setPosition(position: MediaPosition | null): void {
  const state = sessionState();
  state.position = position;
  state.positionTime = performance.now();
  // Firefox and iOS throw for a live stream's infinite duration: no position beats a stale one.
  // The spec allows it: https://w3c.github.io/mediasession/#dom-mediasession-setpositionstate
  const isTaken = position && !callNative('setPositionState', position);
  if (!isTaken) callNative('setPositionState');
  sessionChanged();
}

/** In seconds. Shaka Player gives a live stream this duration, since some browsers refused `Infinity`. */
export const LIVE_DURATION = 2 ** 32;

/** The position that the app set, moved on by the time played since, or else the element's own. */
function positionNow(): MediaPosition | null {
  const { position: last, positionTime, appSetsPosition, source } = sessionState();
  if (source && !appSetsPosition) return source.position();
  if (!last || stateInForce() === 'paused') return last;
  const played = ((performance.now() - positionTime) / 1000) * last.playbackRate;
  return { ...last, position: Math.max(0, Math.min(last.position + played, last.duration)) };
}

/** The position now. A live stream has an infinite duration, whichever way it was given. */
export function currentPosition(): MediaPosition | null {
  const now = positionNow();
  return now && now.duration >= LIVE_DURATION ? { ...now, duration: Infinity } : now;
}

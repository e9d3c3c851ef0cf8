import { callNative, sessionChanged, sessionState } from './session-state.js';
import type { MediaPosition } from './types.js';

export function setPosition(position: MediaPosition | null): void {
  Object.assign(sessionState(), { position, positionTime: performance.now() });
  // Firefox and iOS throw for a live stream's infinite duration: no position beats a stale one.
  if (!position || callNative('setPositionState', position)) callNative('setPositionState');
  sessionChanged();
}

/** The last position that was set, moved on by the time played since. */
export function currentPosition(): MediaPosition | null {
  const { position: last, positionTime } = sessionState();
  if (!last || navigator.mediaSession.playbackState === 'paused') return last;
  const played = ((performance.now() - positionTime) / 1000) * last.playbackRate;
  return { ...last, position: Math.max(0, Math.min(last.position + played, last.duration)) };
}

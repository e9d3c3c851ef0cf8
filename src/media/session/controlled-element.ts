// What controls can show of an element that the session does not tell.
import { haveSourcesFailed, isPlaying } from './playback.js';
import { mediaState, type Player } from './players.js';

export const controlledPlayer = (): Player | undefined => mediaState().owner;

/** The element that the session speaks for. */
export const controlledElement = (): HTMLMediaElement | undefined => mediaState().owner?.element;

/** Whether that element cannot be played. Before there is one, whether the app's track could not. */
export function hasTrackFailed(): boolean {
  const { owner, lastFailed } = mediaState();
  const element = owner?.element ?? (navigator.mediaSession.metadata && lastFailed?.deref());
  if (!element) return false;
  return element.error ? !isPlaying(element) : haveSourcesFailed(element);
}

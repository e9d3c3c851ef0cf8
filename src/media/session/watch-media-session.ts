import {
  callPage,
  currentPosition,
  expectArgument,
  handlerFor,
  installMediaSession,
  MEDIA_ACTIONS,
  type MediaAction,
  type MediaPosition,
  sessionState,
  stateInForce,
} from '../../../polyfills/index.js';
import {
  createLifetime,
  type PwaDisposable,
  type SignalOptions,
  subscribe,
  type WithUsing,
  withUsing,
} from '../../core/index.js';
import type { Metadata } from '../types.js';
import { mediaState } from './players.js';

/** Plain data, which can be sent as JSON to a WebView's host. */
export interface MediaSessionSnapshot {
  metadata: Required<Metadata> | null;
  playbackState: MediaSessionPlaybackState;
  /** At the time of the call. It moves on by `playbackRate` unless the state is `paused`. */
  position: MediaPosition | null;
  /** The actions that have a handler. */
  actions: MediaAction[];
  /** What `setMicrophoneActive` and its kin were last told, by the action that toggles each. */
  capturing: Partial<Record<MediaAction, boolean>>;
}

export function readMediaSession(): MediaSessionSnapshot {
  const { metadata } = navigator.mediaSession;
  const position = currentPosition();
  // The app's own `MediaMetadata` can be neither given chapters nor replaced.
  const chapters = metadata?.chapterInfo.length
    ? metadata.chapterInfo
    : mediaState().owner?.chapters;
  return {
    metadata: metadata && {
      title: metadata.title,
      artist: metadata.artist,
      album: metadata.album,
      artwork: metadata.artwork,
      chapterInfo: (chapters ?? []).map(({ title, startTime, artwork }) => ({
        title,
        startTime,
        artwork,
      })),
    },
    playbackState: stateInForce(),
    position: position && { ...position },
    actions: MEDIA_ACTIONS.filter(handlerFor),
    capturing: { ...sessionState().capturing },
  };
}

/** Calls `listener` with the session's state now, and then in a microtask after each change. */
export function watchMediaSession(
  listener: (snapshot: MediaSessionSnapshot) => void,
  options: SignalOptions = {},
): PwaDisposable & WithUsing {
  expectArgument(typeof listener === 'function', 'listener', 'a function');
  const lifetime = createLifetime(options.signal);
  if (typeof window === 'object' && !lifetime.isOver) {
    installMediaSession();
    const notify = (): void => listener(readMediaSession());
    subscribe(lifetime, sessionState().listeners, notify);
    callPage(notify);
  }
  return withUsing({ dispose: lifetime.dispose });
}

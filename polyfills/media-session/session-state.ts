import { callPage } from '../helpers/call-page.js';
import { shared } from '../helpers/shared.js';
import type { MediaAction, MediaActionHandlers, MediaPosition } from './types.js';

export type NativeMethods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** The media that the session speaks for. */
interface Source {
  isPlaying(): boolean;
  position(): MediaPosition | null;
  /** Its chance to bring the handlers up to date. */
  beforeAction?(): void;
}

/** What the app last assigned to `playbackState`. */
interface Declaration {
  declared: MediaSessionPlaybackState;
  /** Whether the source was playing then. */
  wasPlaying: boolean;
  isOutdated?: boolean;
}

export interface SessionState {
  source?: Source;
  declaration?: Declaration;
  /** For a player with neither of those: what its last action, or its Web Audio, suggests. */
  seemsPlaying?: boolean;
  /** What the app gave to `setActionHandler`. */
  handlers: MediaActionHandlers;
  /** Our handlers, for the actions that the app leaves alone. Slides win over media. */
  defaults: { media?: MediaActionHandlers; slides?: MediaActionHandlers };
  /** Whether the OS must not be offered one of the media defaults. */
  isWithheld?: (action: MediaAction, hasTracks: boolean) => boolean | undefined;
  /** The actions that the OS was last given. */
  offered: Partial<Record<MediaAction, boolean>>;
  /** What the capture setters were told, by the action that toggles each. */
  capturing: Partial<Record<MediaAction, boolean>>;
  /** Only a reference: WebKit collects the object of the session's metadata, and its chapters with it. */
  metadata?: MediaMetadata | null;
  position: MediaPosition | null;
  /** When `position` was true, in milliseconds. */
  positionTime: number;
  appSetsPosition?: boolean;
  /** While an action runs that came from the OS, and not from a key or an element. */
  isRunningForOS?: boolean;
  listeners: Set<() => void>;
  isNotifying?: boolean;
  /** The browser's own methods. Present once the polyfill is installed. */
  native?: NativeMethods;
  setNativeState?: (state: MediaSessionPlaybackState) => void;
}

export const sessionState = (): SessionState =>
  shared('media-session', () => ({
    handlers: {},
    defaults: {},
    offered: {},
    capturing: {},
    position: null,
    positionTime: 0,
    listeners: new Set(),
  }));

/** Tells the listeners in a microtask, once for all the changes made until then. */
export async function sessionChanged(): Promise<void> {
  const state = sessionState();
  if (state.isNotifying) return;
  state.isNotifying = true;
  await null;
  state.isNotifying = false;
  state.listeners.forEach(callPage);
}

/** Calls the browser's own method, if it has one. Returns what that threw. */
export function callNative(method: string, ...args: unknown[]): unknown {
  try {
    sessionState().native?.[method]?.apply(navigator.mediaSession, args);
  } catch (error) {
    return error;
  }
}

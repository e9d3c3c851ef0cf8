import { callPage } from '../call-page.js';
import { shared } from '../shared.js';
import type { MediaAction, MediaActionHandlers, MediaPosition } from './types.js';

export type NativeMethods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

interface SessionState {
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
  /** Only held: WebKit collects the object of the session's metadata, and its chapters with it. */
  metadata?: MediaMetadata | null;
  position: MediaPosition | null;
  /** When `position` was true, in milliseconds. */
  positionTime: number;
  appSetsPosition?: boolean;
  /** The page may have given the browser handlers before we could see them. */
  isLate?: boolean;
  listeners: Set<() => void>;
  isNotifying?: boolean;
  /** The browser's own methods. Present once the polyfill is installed. */
  native?: NativeMethods;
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

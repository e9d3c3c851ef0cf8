import { type MediaActionHandlers, shared } from '../../polyfills/index.js';
import type { Disposable } from '../core/index.js';
import type { Metadata, PlayerOptions } from './types.js';

export interface Player extends Disposable {
  element: HTMLMediaElement;
  options: PlayerOptions;
  /** The app called `bindMedia` on it. Otherwise it was picked up as it played. */
  isBound: boolean;
  /** The count of starts on this page, at its own last. */
  startedAt: number;
  /** Whether it could be seen as it started. */
  wasShown: boolean;
  /** While it is paused: who did that, unless it was the user through the browser. */
  pausedBy?: 'library' | 'page';
  /** When the browser last paused it, for the user or the OS. */
  browserPausedAt?: number;
  /** It was picked up, and the page has since taken it out or emptied it. */
  isGone(): boolean;
  /** What the app has told `bindMedia` of it. */
  metadata(): Metadata | undefined;
  trackHandlers(): MediaActionHandlers;
}

interface MediaState {
  players: Map<HTMLMediaElement, Player>;
  /** The player that the session speaks for. */
  owner?: Player;
  starts: number;
  /** The metadata that we set, and its text then. Any other, or a change to it, is the app's. */
  published?: { metadata: MediaMetadata; text: string };
  /** The default keys, and how many bindings want them. */
  keys?: Disposable;
  keyHolders: number;
  /** While the library itself works an element or the session. */
  isActing?: boolean;
}

export const mediaState = (): MediaState =>
  shared('players', () => ({ players: new Map(), starts: 0, keyHolders: 0 }));

export const allPlayers = (): Player[] => [...mediaState().players.values()];

/** Runs `work`, none of which is then taken for the page's doing. */
export function asLibrary(work: () => unknown): void {
  const state = mediaState();
  const { isActing } = state;
  state.isActing = true;
  try {
    work();
  } finally {
    state.isActing = isActing;
  }
}

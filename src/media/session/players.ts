import { type Chapter, type MediaActionHandlers, shared } from '../../../polyfills/index.js';
import {
  createWeakKeyMap,
  type PwaDisposable,
  type Ref,
  type WeakKeyMap,
} from '../../core/index.js';
import type { Metadata, PlayerOptions } from '../types.js';

export interface Player extends PwaDisposable {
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
  /** Those of a bound element's `kind="chapters"` track. They serve where the app has set none. */
  chapters?: Chapter[];
  /** What was showing when the user last turned the captions off. */
  lastCaptions?: TextTrack;
  trackHandlers(): MediaActionHandlers;
  /** Starts it, from a key, an element or the OS. */
  play?(): void;
  /** What the session was last given for it. The session refers to these weakly, so they go with it. */
  lent?: unknown[];
}

export interface MediaState {
  players: WeakKeyMap<HTMLMediaElement, Player>;
  /** Those that must stay although the page may have no reference to them. */
  pinned?: Player[];
  /** The elements, besides our players, that the OS's last pause stopped. */
  pausedForOS?: Ref<HTMLMediaElement>[];
  /** The player that the session speaks for, by a weak reference. */
  owner?: Player;
  /** Still true once `owner` has been collected. */
  hasOwner?: boolean;
  /** The last element that had an error. One that never played has no player. */
  lastFailed?: Ref<HTMLMediaElement>;
  starts: number;
  /** The metadata that we set, and its text then. Any other, or a change to it, is the app's. */
  published?: { metadata: MediaMetadata; text: string };
  /** The default keys. */
  keys?: PwaDisposable;
  /** Read it through `keyUsers`. */
  keyHolders: number;
  /** While the library itself works an element or the session. */
  isActing?: boolean;
  /** How often the page has started or stopped its Web Audio. */
  webAudioChanges?: number;
  /** When the page asked an `AudioContext` to resume, until it has. */
  webAudioWakingSince?: number;
}

export const mediaState = (): MediaState =>
  shared('players', () => ({ players: createWeakKeyMap(), starts: 0, keyHolders: 0 }));

/** Those that want the default keys. Other versions count theirs in the same number. */
export const keyUsers = {
  add: () => ++mediaState().keyHolders,
  delete: () => --mediaState().keyHolders,
  get size() {
    return mediaState().keyHolders;
  },
};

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

/** Pausing what we have paused is only the page keeping in step. Rewinding it is a stop. */
export function noteStop(target: unknown, name: string, value: unknown): void {
  const player = mediaState().players.get(target as HTMLMediaElement);
  if (!player) return;
  const isStop = player.element.paused ? name === 'currentTime' && !value : name === 'pause';
  if (isStop) player.pausedBy = 'page';
}

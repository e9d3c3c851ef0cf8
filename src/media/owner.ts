import { shared } from '../../polyfills/index.js';
import type { Disposable } from '../core/index.js';

export interface Player extends Disposable {
  element: HTMLMediaElement;
  hasKeys: boolean;
  /** It was picked up without a `bindMedia` call. */
  isAutomatic?: boolean;
  /** It was picked up in the document, and has been taken out since. */
  isRemoved(): boolean;
  claimSession(): void;
}

interface MediaState {
  players: Map<HTMLMediaElement, Player>;
  /** The player that the session speaks for. */
  owner?: Player;
  /** The metadata that we set. Any other is the app's. */
  metadata?: MediaMetadata;
  /** The default keys, and how many bindings want them. */
  keys?: Disposable;
  keyHolders: number;
}

export const mediaState = (): MediaState =>
  shared('media', () => ({ players: new Map(), keyHolders: 0 }));

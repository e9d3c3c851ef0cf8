import { shared } from '../../polyfills/index.js';
import type { KeyBinding } from './types.js';

export interface Registered extends KeyBinding {
  keys: string;
  chords: string[];
}

/** By chords: the bindings that they complete and the sequences that they start, the winner first. */
export type Index = Map<string, [whole: Registered[], started: Registered[]]>;

/** The bindings on one target, and their one listener. */
export interface Scope {
  /** The later wins. */
  bindings: Registered[];
  /** Built at the first press after a change, so that a press costs the same at any count. */
  index?: Index;
  listener(event: KeyboardEvent): void;
}

export interface Registry {
  scopes: Map<EventTarget, Scope>;
  /** Applies the user's choices. No chords means that the binding is off. */
  chordsFor?: (binding: Registered) => string[];
  listeners: Set<() => void>;
}

export const keyRegistry = (): Registry =>
  shared('keys', () => ({ scopes: new Map(), listeners: new Set() }));

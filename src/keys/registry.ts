import { shared } from '../../polyfills/index.js';
import { createWeakKeyMap, type WeakKeyMap } from '../core/index.js';
import type { Chord } from './match/chord.js';
import type { KeyBinding } from './types.js';

export interface Registered extends KeyBinding {
  keys: string;
  chords: Chord[];
  /** What ends each of its presses that is still down. */
  releases: Set<() => void>;
  /** Present where it has `onRelease`. */
  watchRelease?(binding: Registered, keydown: KeyboardEvent): void;
}

/** The bindings on one target, and their one listener. */
export interface Scope {
  /** The later wins. */
  bindings: Registered[];
  /** Call it when the bindings or the user's choices have changed. */
  forgetIndex(): void;
  /** The bindings whose keys a press would complete, whether or not they may run. */
  candidatesFor(event: KeyboardEvent): Registered[];
  onKeyDown(event: KeyboardEvent): void;
}

export interface Registry {
  /** A binding goes with its target, as a listener does. */
  scopes: WeakKeyMap<EventTarget, Scope>;
  /** Applies the user's choices. No chords means that the binding is off. */
  chordsFor?: (binding: Registered) => Chord[];
  /** Puts last, where they win, the bindings whose keys the user chose. */
  rank?: (bindings: Registered[]) => Registered[];
  /** The last press that ran a binding and was not cancelled, so that outer targets leave it. */
  taken?: Event;
  listeners: Set<() => void>;
}

export const keyRegistry = (): Registry =>
  shared('key-bindings', () => ({ scopes: createWeakKeyMap(), listeners: new Set() }));

import { shared } from '../../polyfills/index.js';
import type { KeyBinding } from './types.js';

export interface Registered extends KeyBinding {
  keys: string;
  chords: string[];
}

/** The bindings on one target, and their one listener. */
export interface Scope extends EventListenerObject {
  /** The later wins. */
  bindings: Registered[];
  /**
   * By chords, the winner first; also by the first chords of a sequence, with a space after.
   * Built at the first press after a change, so that a press costs the same at any count.
   */
  index?: Map<string, Registered[]>;
}

export interface Registry {
  scopes: Map<EventTarget, Scope>;
  /** Applies the user's choices. No chords means that the binding is off. */
  chordsFor?: (binding: Registered) => string[];
  listeners: Set<() => void>;
}

export const keyRegistry = (): Registry =>
  shared('keys', () => ({
    scopes: new Map(),

    listeners: new Set(),
  }));

/** Has these scopes indexed anew at their next press, and tells the listeners. */
export function keysChanged(scopes: Iterable<Scope>): void {
  for (const scope of scopes) scope.index = undefined;
  for (const listener of keyRegistry().listeners) listener();
}

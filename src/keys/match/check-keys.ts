// For keys that an app or a user gives. The library's own skip this, and so its table of names.
import { expectArgument } from '../../../polyfills/index.js';
import { type Chord, isCharacter } from './chord.js';
import { isKeyName } from './key-names.js';
import { readKeys } from './parse.js';

export function isBindable(keys: unknown): keys is string {
  const chords = readKeys(keys);
  return chords.length > 0 && chords.every(({ key }) => isCharacter(key) || isKeyName(key));
}

/** The chords of a binding. Throws a `TypeError` that quotes a bad one. */
export function parseKeys(keys: string): Chord[] {
  expectArgument(isBindable(keys), `"${keys}"`, 'a key binding');
  return readKeys(keys);
}

import { modifiersOf } from './format-key.js';
import { chordsOf, type KeyPress } from './match.js';
import { parseKeys } from './parse.js';

/** The binding that a user who pressed this means, or undefined for a key that cannot be bound. */
export function keysOfPress(event: KeyPress): string | undefined {
  const [typed = [], [identity] = []] = chordsOf(event);
  // The third, where there is one, is a symbol without the Shift that typed it.
  const character = typed[2] ?? typed[0];
  const hasIdentity = identity && /\+.$/.test(identity) && !/^[!-~]$/.test(event.key);
  const chord = (hasIdentity ? identity : character) as string;
  const keys = modifiersOf(chord) + chord.replace(/^\d+\+/, '');
  try {
    parseKeys(keys);
    return keys;
  } catch {
    return undefined;
  }
}

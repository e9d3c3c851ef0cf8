import { isBindable } from '../match/check-keys.js';
import { type Chord, SHIFT } from '../match/chord.js';
import { standInChords, typedChords } from '../match/match.js';
import { isModifierKey, type Press, readPress } from '../match/press.js';
import { modifiersOf } from './format-key.js';

const NO_KEY_OF_ITS_OWN = /^(dead|process|unidentified)$/;

function chordMeantBy(press: Press): Chord | undefined {
  const [standIn] = standInChords(press);
  const isAsciiCharacter = /^[!-~]$/.test(press.key);
  // The Latin letter or digit goes on working when the user switches layout.
  if (standIn && /^[a-z\d]$/.test(standIn.key) && !isAsciiCharacter) return standIn;
  if (isModifierKey(press.key) || NO_KEY_OF_ITS_OWN.test(press.key)) return undefined;
  const [typed] = typedChords(press);
  return typed && press.kind === 'sign' ? { ...typed, modifiers: typed.modifiers & ~SHIFT } : typed;
}

/** The binding that a user who pressed this means, or undefined for a key that is only on the way to one. */
export function keysOfPress(event: KeyboardEvent): string | undefined {
  const press = readPress(event);
  const chord = press && chordMeantBy(press);
  const keys = chord && modifiersOf(chord) + chord.key;
  return isBindable(keys) ? keys : undefined;
}

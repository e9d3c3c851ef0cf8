import type { Chord } from './chord.js';
import { modifiersBesidesTyping, SPELLING_RULES, STAND_IN_RULES } from './layout-rules.js';
import type { Press } from './press.js';

/** The chords that say what the user typed, or which key they pressed. */
export function typedChords(press: Press): Chord[] {
  const { key, code, modifiers } = press;
  // AltGr is for typing, so it is neither Ctrl+Alt nor the bare key.
  if (press.chooser === 'alt-graph') return [{ modifiers: modifiersBesidesTyping(press), key }];
  const chords = [
    { modifiers, key },
    { modifiers, key: code },
  ];
  if (press.isUniversal) return chords;
  for (const rule of SPELLING_RULES) chords.push(...(rule(press) ?? []));
  return chords;
}

/** The chords that a press stands for where its layout gives no character that a binding would use. */
export function standInChords(press: Press): Chord[] {
  if (press.isUniversal || press.chooser === 'alt-graph') return [];
  for (const rule of STAND_IN_RULES) {
    const chords = rule(press);
    if (chords) return chords;
  }
  return [];
}

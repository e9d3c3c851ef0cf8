import { expectArgument } from '../../../polyfills/index.js';
import { type Chord, isApple, META, MODIFIER_KEYS } from './chord.js';
import { isCharacter, isKeyName, SHORT_NAMES } from './key-names.js';

/** Not a final `+`, which is the key itself. */
const PLUS_BETWEEN_KEYS = /\+(?!$)/;
const PLATFORM_MODIFIER = /^(\$?mod|cmdorctrl|commandorcontrol)$/;

function standardName(name: string): string {
  if (PLATFORM_MODIFIER.test(name)) return isApple() ? 'meta' : 'control';
  return SHORT_NAMES.get(name) ?? name.replace(/^num_/, 'numpad');
}

function parseChord(text: string): Chord | undefined {
  const names = text.toLowerCase().split(PLUS_BETWEEN_KEYS).map(standardName);
  const key = names.pop() ?? '';
  let modifiers = 0;
  for (const name of names) {
    const modifier = name === 'super' ? META : MODIFIER_KEYS.get(name);
    if (!modifier) return undefined;
    modifiers |= modifier;
  }
  return isCharacter(key) || isKeyName(key) ? { modifiers, key } : undefined;
}

/** The chords of a binding such as `Mod+K` or `g i`. Throws a `TypeError` that quotes a bad one. */
export function parseKeys(keys: string): Chord[] {
  return keys.split(' ').map((text) => {
    const chord = parseChord(text);
    expectArgument(chord, `"${keys}"`, 'a key binding');
    return chord;
  });
}

export function isBindable(keys: unknown): keys is string {
  return typeof keys === 'string' && keys.split(' ').every(parseChord);
}

import { type Chord, isApple, META, MODIFIER_KEYS } from './chord.js';
import { SHORT_NAMES } from './short-names.js';

/** Not a final `+`, which is the key itself. */
const PLUS_BETWEEN_KEYS = /\+(?!$)/;
/** Such as `Ctrl+`. */
const UNFINISHED = /.\+$/;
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
  return key && !UNFINISHED.test(key) ? { modifiers, key } : undefined;
}

/** The chords of a binding such as `Mod+K` or `g i`, whose key names are taken on trust. None if it is malformed. */
export function readKeys(keys: unknown): Chord[] {
  const chords = typeof keys === 'string' ? keys.split(' ').map(parseChord) : [];
  return chords.every((chord) => !!chord) ? chords : [];
}

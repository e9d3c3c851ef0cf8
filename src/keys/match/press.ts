import { ALT, CONTROL, isApple, META, MODIFIER_KEYS, SHIFT } from './chord.js';

/** What matters of a `keydown`. Names and characters are in lower case, as in a chord. */
export interface Press {
  key: string;
  code: string;
  keyCode: number;
  /** The modifiers that are down, apart from the key itself. */
  modifiers: number;
  /** `sign` is a character without a capital: punctuation, a digit, or a letter of Hebrew or Thai. */
  kind: 'named' | 'dead' | 'letter' | 'sign';
  /** A named key or an ASCII letter means the same on every layout, so no layout rule looks at it. */
  isUniversal: boolean;
  /**
   * What may have brought up another character of the key. On a Mac, Option does AltGr's work.
   * Windows can report AltGr as no more than Ctrl+Alt.
   */
  chooser?: 'option' | 'alt-graph' | 'ctrl-alt';
}

const KEY_NAME = /^[A-Z][A-Za-z\d]+$/;

export const modifiersOf = (event: KeyboardEvent): number =>
  (event.ctrlKey ? CONTROL : 0) |
  (event.altKey ? ALT : 0) |
  (event.shiftKey ? SHIFT : 0) |
  (event.metaKey ? META : 0);

/** The same for a key's `keydown`, repeats and `keyup`, even if Shift comes or goes between them. */
export const physicalKeyOf = ({ code, key }: KeyboardEvent): string => code || key?.toLowerCase();

export const isModifierKey = (key: string): boolean =>
  MODIFIER_KEYS.has(key) || key === 'altgraph' || key === 'capslock';

function nameOf(key: string): string {
  if (key === ' ') return 'space';
  // Turkish has İ for the capital of i, and its lower case would be two characters.
  return key === 'İ' ? 'i' : key.toLowerCase();
}

function kindOf(key: string): Press['kind'] {
  if (key === 'Dead') return 'dead';
  if (key === ' ' || KEY_NAME.test(key)) return 'named';
  return key.toLowerCase() === key.toUpperCase() ? 'sign' : 'letter';
}

function chooserOf(event: KeyboardEvent, modifiers: number): Press['chooser'] {
  if (modifiers & ALT && isApple()) return 'option';
  if (event.getModifierState('AltGraph')) return 'alt-graph';
  return modifiers & ALT && modifiers & CONTROL ? 'ctrl-alt' : undefined;
}

/** A keyboard has few keys, and looking one up is much quicker than reading it again. */
function remembering<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = read(text);
      results.set(text, result);
    }
    return result;
  };
}

const readCode = remembering((code) => code.toLowerCase());

const readKey = remembering((typed) => {
  const key = nameOf(typed);
  const kind = kindOf(typed);
  const isUniversal = kind === 'named' || (kind === 'letter' && key <= 'z');
  return { key, kind, isUniversal, ownModifier: MODIFIER_KEYS.get(key) ?? 0 };
});

/** Nothing for the `keydown` without a key that autofill sends. */
export function readPress(event: KeyboardEvent): Press | undefined {
  const typed = event.key;
  if (!typed) return undefined;
  const { key, kind, isUniversal, ownModifier } = readKey(typed);
  const modifiers = modifiersOf(event) & ~ownModifier;
  return {
    key,
    code: readCode(event.code ?? ''),
    keyCode: isUniversal ? 0 : event.keyCode,
    modifiers,
    kind,
    isUniversal,
    chooser: isUniversal ? undefined : chooserOf(event, modifiers),
  };
}

import { ALT, CONTROL, isApple, META, SHIFT } from './parse.js';

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'keyCode' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey' | 'getModifierState'
>;

const LAST_LATIN_LETTER = '\u024f';

/**
 * The chords that a press can stand for: first those that it typed, with its physical key, and then
 * the key's identity, which counts only where the layout gave no usable character.
 */
export function chordsOf(event: KeyPress): string[][] {
  const { key, code, altKey, ctrlKey } = event;
  const held =
    (+ctrlKey * CONTROL) | (+altKey * ALT) | (+event.shiftKey * SHIFT) | (+event.metaKey * META);
  // Turkish has İ for the capital of i.
  const name = key === ' ' ? 'space' : key === 'İ' ? 'i' : key.toLowerCase();
  const typed = [`${held}+${name}`, `${held}+${code}`.toLowerCase()];
  if (/^[a-z]/.test(name) && key !== 'Dead') return [typed];

  const isSymbol = name === key.toUpperCase();
  const unshifted = isSymbol ? held & ~SHIFT : held;
  // Windows reports AltGr as Ctrl+Alt. On a Mac, Option does AltGr's work.
  const isOption = altKey && isApple();
  const level = isOption ? ALT : altKey && ctrlKey ? CONTROL | ALT : 0;
  const byLevel = `${unshifted & ~level}+${name}`;
  if (!isOption && event.getModifierState('AltGraph')) return [[byLevel]];

  // Unlike `code`, `keyCode` follows the Latin layout that is in use, such as Dvorak.
  const own = /^[A-Z]|(Key|Digit)./.exec(String.fromCharCode(event.keyCode) + code)?.[0].slice(-1);
  typed.push(`${unshifted}+${name}`);
  if (own && own !== key) typed.push(byLevel);
  // A Latin letter or a sign that came with Ctrl+Alt is AltGr typing, and so is usable. So is a
  // bracket on the digit row, which is all that shows of AltGr in WebKitGTK.
  const isUnusable =
    level > ALT
      ? !isSymbol && key > LAST_LATIN_LETTER
      : key > (altKey ? '~' : LAST_LATIN_LETTER) ||
        /Digit.[^[-\]{-}]/.test(code + key) ||
        (altKey && key === 'Dead');
  return [typed, isUnusable ? [`${held}+${own}`.toLowerCase()] : []];
}

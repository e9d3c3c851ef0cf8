// What a press can stand for, besides its own character and its physical key. To teach the matcher
// a layout, add a rule to one of the two lists at the end, and a row to match.test.ts.
import { ALT, type Chord, CONTROL, isApple, META, SHIFT } from './chord.js';
import type { Press } from './press.js';
import { isOnDigitRow, type KeyCap, usKeyCap } from './us-layout.js';

/** Returns nothing where it does not apply. */
export type LayoutRule = (press: Press) => Chord[] | undefined;

const BEYOND_ASCII = /[^ -~]/;
const BEYOND_LATIN = /[^ -\u02af]/;
const CURRENCY_OR_TYPOGRAPHY = /[\u2000-\u2bff]/;
const BRACKETS = new Set('[]{}\\|');
/** The only signs whose `keyCode` names the same sign on every layout. */
const SIGNS_BY_KEY_CODE: Record<number, string> = { 188: ',', 189: '-', 190: '.' };

/** Those of Hebrew and Greek, for which browsers on Linux can give the sign's own `keyCode`. */
const SIGNS_ON_LETTER_KEYS: Record<string, string> = { keyq: '/;:', keyw: "'" };

/** Unlike `code`, `keyCode` follows the Latin layout that is in use, such as Dvorak. */
function letterByKeyCode({ keyCode }: Press): string | undefined {
  const letter = String.fromCharCode(keyCode);
  return letter >= 'A' && letter <= 'Z' ? letter.toLowerCase() : undefined;
}

function latinKeyCap(press: Press): KeyCap | undefined {
  const letter = letterByKeyCode(press);
  return letter ? { plain: letter } : usKeyCap(press.code);
}

/** The press as a Latin layout would have had it: with Shift, both `Shift+,` and `<`. */
function asLatinKey(press: Press): Chord[] | undefined {
  const cap = latinKeyCap(press);
  if (!cap) return undefined;
  const chords = [{ modifiers: press.modifiers, key: cap.plain }];
  if (cap.shifted && press.modifiers & SHIFT) {
    chords.push({ modifiers: press.modifiers & ~SHIFT, key: cap.shifted });
  }
  return chords;
}

/** The modifiers that are left once those that typed the character are taken away. */
export function modifiersBesidesTyping({ modifiers, kind, chooser }: Press): number {
  let typing = kind === 'sign' ? SHIFT : 0;
  if (chooser === 'option') typing |= ALT;
  else if (chooser && modifiers & ALT && modifiers & CONTROL) typing |= ALT | CONTROL;
  return modifiers & ~typing;
}

/** Under Command, macOS reports Shift+= as `=` and not as `+`. */
const isShiftHiddenByCommand = ({ key, code, modifiers }: Press): boolean =>
  !!(modifiers & META && modifiers & SHIFT) && isApple() && usKeyCap(code)?.plain === key;

/** `?` is `?` whether or not the layout needs Shift for it. */
const signWithoutItsShift: LayoutRule = (press) => {
  if (press.kind !== 'sign' || !(press.modifiers & SHIFT)) return undefined;
  const isHidden = isShiftHiddenByCommand(press) && !isOnDigitRow(press.code);
  const key = (isHidden && usKeyCap(press.code)?.shifted) || press.key;
  return [{ modifiers: press.modifiers & ~SHIFT, key }];
};

/** The US `?` is also `Shift+/`, and the German `:` is also `Shift+.`. */
const shiftWithTheKeysOwnSign: LayoutRule = ({ key, code, keyCode, modifiers, kind }) => {
  if (kind !== 'sign' || !(modifiers & SHIFT) || isOnDigitRow(code)) return undefined;
  const cap = usKeyCap(code);
  const plain = cap?.shifted === key ? cap.plain : SIGNS_BY_KEY_CODE[keyCode];
  return plain ? [{ modifiers, key: plain }] : undefined;
};

/** The `@` of a German Mac's Option+L, or of a Czech Ctrl+Alt+V. */
const characterWithoutItsChooser: LayoutRule = (press) => {
  const cap = press.chooser && latinKeyCap(press);
  if (!cap || press.key === cap.plain || press.key === cap.shifted) return undefined;
  // Layouts differ too much in their punctuation for it to show that Ctrl+Alt changed a key.
  if (press.chooser === 'ctrl-alt' && !/[a-z\d]/.test(cap.plain)) return undefined;
  return [{ modifiers: modifiersBesidesTyping(press), key: press.key }];
};

/** Russian, Hebrew, Greek, Arabic, Thai and their kin. A sign that came with Ctrl+Alt was typed. */
const nonLatinScript: LayoutRule = (press) => {
  if (!BEYOND_LATIN.test(press.key)) return undefined;
  if (press.chooser === 'ctrl-alt' && CURRENCY_OR_TYPOGRAPHY.test(press.key)) return undefined;
  return asLatinKey(press);
};

/** Hebrew and Greek have ASCII signs on letter keys. Mostly the `keyCode` is the letter's, and gives that away. */
const signInALettersPlace: LayoutRule = (press) => {
  if (press.kind === 'letter' || press.chooser === 'ctrl-alt') return undefined;
  const isLetterKey =
    letterByKeyCode(press) || SIGNS_ON_LETTER_KEYS[press.code]?.includes(press.key);
  return isLetterKey ? asLatinKey(press) : undefined;
};

/** French and Czech need Shift for digits. A bracket there is all that WebKitGTK shows of AltGr. */
const digitRow: LayoutRule = ({ key, code, modifiers, chooser }) =>
  isOnDigitRow(code) && !BRACKETS.has(key) && chooser !== 'ctrl-alt'
    ? [{ modifiers, key: code.slice(-1) }]
    : undefined;

/** On a Mac, Option+K types `˚`, and Option+N is a dead key. */
const characterMadeByOption: LayoutRule = (press) => {
  const isChanged = press.kind === 'dead' || BEYOND_ASCII.test(press.key);
  // Elsewhere Alt changes no character, so `ö` there is a key of its own and not a changed `;`.
  const isSignKey = !/^(key|digit)/.test(press.code);
  if (!(press.modifiers & ALT) || !isChanged || press.chooser === 'ctrl-alt') return undefined;
  return isSignKey && press.chooser !== 'option' ? undefined : asLatinKey(press);
};

/** Other ways to write what the user typed. All that apply count. */
export const SPELLING_RULES = [
  signWithoutItsShift,
  shiftWithTheKeysOwnSign,
  characterWithoutItsChooser,
];

/** For when nothing is bound to what the user typed. The first that applies counts. */
export const STAND_IN_RULES = [
  nonLatinScript,
  signInALettersPlace,
  characterMadeByOption,
  digitRow,
];

import { shared } from '../../../polyfills/index.js';
import { type Chord, isCharacter, SHIFT } from '../match/chord.js';
import { readKeys } from '../match/parse.js';
import { usKeyCap } from '../match/us-layout.js';
import type { Registered } from '../registry.js';

/** What the user chose. This is also the stored record. */
export interface KeyChoices {
  version: 1;
  /** The user's keys, by the name of the binding. */
  remaps: [name: string, keys: string][];
  singleKeys: boolean;
}

export const defaultChoices = (): KeyChoices => ({ version: 1, remaps: [], singleKeys: true });

export const keyChoices = (): KeyChoices => shared('key-choices', defaultChoices);

export type KeysTest = (keys: unknown) => boolean;

const isWellFormed: KeysTest = (keys) => readKeys(keys).length > 0;

/** Leaves out of a stored record whatever is damaged, or unknown to this version. */
export function readChoices(stored: unknown, isBindable = isWellFormed): KeyChoices {
  const { version, remaps, singleKeys } = (stored ?? {}) as Partial<KeyChoices>;
  if (version !== 1) return defaultChoices();
  const isValid = (remap: unknown): boolean => Array.isArray(remap) && isBindable(remap[1]);
  return {
    version,
    remaps: Array.isArray(remaps) ? remaps.filter(isValid) : [],
    singleKeys: singleKeys !== false,
  };
}

export const keysInForce = ({ name, keys }: Registered): string =>
  keyChoices().remaps.find(([remapped]) => remapped === name)?.[1] ?? keys;

/** The user's latest choice comes last of all. */
export const chosenLast = (bindings: Registered[]): Registered[] =>
  keyChoices().remaps.reduce(
    (list, [chosen]) =>
      list.filter(({ name }) => name !== chosen).concat(list.filter(({ name }) => name === chosen)),
    bindings,
  );

const typesCharacter = (key: string): boolean =>
  isCharacter(key) || !!usKeyCap(key) || /^(intl|numpad(?!enter))/.test(key);

/** What WCAG 2.1.4 calls a character key: a letter, digit or symbol, with at most Shift. */
const isCharacterKey = ({ modifiers, key }: Chord): boolean =>
  !(modifiers & ~SHIFT) && typesCharacter(key);

export function chordsInForce(binding: Registered): Chord[] {
  const chords = readKeys(keysInForce(binding));
  return keyChoices().singleKeys || !chords.every(isCharacterKey) ? chords : [];
}

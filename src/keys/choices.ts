import { shared } from '../../polyfills/index.js';
import { ALT, CONTROL, META, parseKeys } from './parse.js';
import type { Registered } from './registry.js';

/** What the user chose. This is also the stored record. */
export interface KeyChoices {
  version: 1;
  /** The user's keys, by the name of the binding. */
  remaps: [name: string, keys: string][];
  singleKeys: boolean;
}

export const defaultChoices = (): KeyChoices => ({ version: 1, remaps: [], singleKeys: true });

export const keyChoices = (): KeyChoices => shared('key-choices', defaultChoices);

/** Leaves out of a stored record whatever is damaged, or unknown to this version. */
export function readChoices(stored: unknown): KeyChoices {
  const { version, remaps, singleKeys } = Object(stored) as Partial<KeyChoices>;
  if (version !== 1) return defaultChoices();
  const isValid = (remap: [string, string]): boolean => {
    try {
      return !!parseKeys(remap[1]);
    } catch {
      return false;
    }
  };
  return {
    version,
    remaps: Array.isArray(remaps) ? remaps.filter(isValid) : [],
    singleKeys: singleKeys !== false,
  };
}

export const keysInForce = ({ name, keys }: Registered): string =>
  keyChoices().remaps.find(([remapped]) => remapped === name)?.[1] ?? keys;

const NO_CHARACTER =
  /\+(f\d|arrow|page|home|end|(numpad)?enter|escape|tab|(back)?space|delete|insert)/;

/** What WCAG 2.1.4 calls a character key: a letter, digit or symbol, with at most Shift. */
const isCharacterKey = (chord: string): boolean =>
  !(Number.parseInt(chord, 10) & (CONTROL | ALT | META)) && !NO_CHARACTER.test(chord);

export function chordsInForce(binding: Registered): string[] {
  const chords = parseKeys(keysInForce(binding));
  return keyChoices().singleKeys || !chords.every(isCharacterKey) ? chords : [];
}

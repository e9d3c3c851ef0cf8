export const CONTROL = 1;
export const ALT = 2;
export const SHIFT = 4;
export const META = 8;

/** One key, and the modifiers that are down with it. */
export interface Chord {
  /** A sum of `CONTROL`, `ALT`, `SHIFT` and `META`. */
  modifiers: number;
  /** In lower case: a character, a named key, or the code of a physical key. */
  key: string;
}

/** By the name of the key, without `left` or `right`. */
export const MODIFIER_KEYS = new Map([
  ['control', CONTROL],
  ['alt', ALT],
  ['shift', SHIFT],
  ['meta', META],
]);

export const isApple = (): boolean =>
  typeof window === 'object' && /Mac|iP/.test(navigator.platform);

export const isCharacter = (key: string): boolean => [...key].length === 1;

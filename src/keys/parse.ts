import { expectArgument } from '../../polyfills/index.js';

export const CONTROL = 1;
export const ALT = 2;
export const SHIFT = 4;
export const META = 8;

/** A character, a named key or the code of a physical key. */
const KEY =
  /^(.|f\d+|(arrow|page|bracket)(up|down|left|right)|home|end|enter|escape|tab|(back)?(space|quote|slash)|delete|insert|key.|digit.|numpad.+|comma|period|semicolon|minus|equal)$/;

export const isApple = (): boolean =>
  typeof window === 'object' && /Mac|iP/.test(navigator.platform);

/**
 * The chords of a binding such as `Mod+K` or `g i`, each as its modifier bits, `+` and its key in
 * lower case. Throws a `TypeError` that quotes a bad one.
 */
export const parseKeys = (keys: string): string[] =>
  keys
    .toLowerCase()
    .split(' ')
    .map((chord) => {
      const names = chord.split(/\+(?!$)/);
      const key = (names.pop() as string).replace('plus', '+');
      const bits: Record<string, number> = {
        ctrl: CONTROL,
        control: CONTROL,
        alt: ALT,
        option: ALT,
        shift: SHIFT,
        meta: META,
        cmd: META,
        mod: isApple() ? META : CONTROL,
      };
      let held = 0;
      for (const name of names) held |= +(bits[name] as number) || -1;
      expectArgument(held >= 0 && KEY.test(key), `"${keys}"`, 'a key binding');
      return `${held}+${key}`;
    });

import { shared } from './shared.js';

/** The names, as `support()` reports them, of the APIs that a polyfill has supplied. */
export const emulated = (): Set<string> => shared('emulated', () => new Set());

/** Whether the browser itself has this member. */
export const isNative = (owner: object, name: string): boolean =>
  name in owner && !emulated().has(name);

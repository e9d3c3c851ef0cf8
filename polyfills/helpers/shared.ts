/** The shape of each slot, by its name. `src/shared-slots.ts` has the list. */
// biome-ignore lint/suspicious/noEmptyInterface: the list adds to it, since imports point one way
export interface SharedSlots {}

/**
 * State that every copy of the library on a page has in common: the script tag, its two extras, and
 * a bundled import.
 */
export function shared<Name extends keyof SharedSlots>(
  name: Name,
  create: () => SharedSlots[Name],
): SharedSlots[Name] {
  const realm = (typeof window === 'object' ? window : globalThis) as unknown as Record<
    symbol | string,
    SharedSlots[Name]
  >;
  const text = `pwa-shim.${name}`;
  // Chromium has no shared symbols before 40.
  const key = Symbol.for ? Symbol.for(text) : text;
  realm[key] ??= create();
  return realm[key];
}

/**
 * State that every copy of the library on a page has in common: the script tag, its two extras, and
 * a bundled import. Copies of different versions meet here, so a shape may only grow, or take a new name.
 */
export function shared<State>(name: string, create: () => State): State {
  const realm = (typeof window === 'object' ? window : globalThis) as unknown as Record<
    symbol | string,
    State
  >;
  const text = `pwa-shim.${name}`;
  // Chromium has no shared symbols before 40.
  const key = Symbol.for ? Symbol.for(text) : text;
  realm[key] ??= create();
  return realm[key];
}

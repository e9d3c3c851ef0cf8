/**
 * State that every copy of the library on a page has in common: the script tag, the parts that it
 * loads, and a bundled import. Copies of different versions meet here, so shapes may only grow.
 */
export function shared<State>(name: string, create: () => State): State {
  const realm = (typeof window === 'object' ? window : globalThis) as unknown as Record<
    symbol,
    State
  >;
  const key = Symbol.for(`pwa-shim.${name}`);
  realm[key] ||= create();
  return realm[key];
}

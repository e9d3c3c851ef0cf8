import { shared } from './shared.js';

export type Method = (...args: unknown[]) => unknown;

/** What each proxy that was undone stood in front of. Proxies are undone in any order. */
const undone = (): WeakMap<Method, Method> => shared('undone-proxies', () => new WeakMap());

/**
 * Puts `apply` in front of a method, or of an attribute's accessor, keeping its name and length.
 * Returns the undo, which leaves in place whatever another script has wrapped around ours since.
 */
export function intercept<Self>(
  owner: Self,
  name: string,
  apply: (original: Method, self: Self, args: unknown[]) => unknown,
  accessor: 'get' | 'set' = 'set',
): () => void {
  const read = (): PropertyDescriptor => Object.getOwnPropertyDescriptor(owner, name) || {};
  const before = read();
  const slot = before.get ? accessor : 'value';
  const traps: ProxyHandler<Method> = { apply };
  const proxy = typeof before[slot] === 'function' && new Proxy(before[slot], traps);
  if (proxy) Reflect.defineProperty(owner as object, name, { [slot]: proxy });
  return () => {
    // Whatever has wrapped it since keeps calling the proxy, which now passes straight through.
    traps.apply = undefined;
    if (proxy) undone().set(proxy, before[slot]);
    // This slot alone, since another script may have replaced the other half of an accessor.
    while (undone().has(read()[slot])) {
      const isRestored = Reflect.defineProperty(owner as object, name, {
        [slot]: undone().get(read()[slot]),
      });
      if (!isRestored) break;
    }
  };
}

/** Calls `listener` after each successful call of a method or setter. Returns the undo. */
export const observe = <Self>(
  owner: Self,
  name: string,
  listener: (self: Self, result: unknown) => void,
): (() => void) =>
  intercept(owner, name, (original, self, args) => {
    const result = original.apply(self, args);
    listener(self, result);
    return result;
  });

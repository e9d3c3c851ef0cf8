// For what belongs to the page, which must be free to go once the page lets go of it.
// A browser without WeakRef holds it as usual.

export interface Ref<Value> {
  deref(): Value | undefined;
}

export const weakRef = <Value extends object>(value: Value): Ref<Value> =>
  typeof WeakRef === 'function' ? new WeakRef(value) : { deref: () => value };

/** Makes a property hold its value weakly from now on. Whoever reads or sets it sees no difference. */
export function setWeakly<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  value: Owner[Name],
): void {
  if (!Object.getOwnPropertyDescriptor(owner, name)?.get) defineWeakProperty(owner, name);
  owner[name] = value;
}

function defineWeakProperty(owner: object, name: PropertyKey): void {
  let ref: Ref<object> | undefined;
  Object.defineProperty(owner, name, {
    get: () => ref?.deref(),
    set(value?: object) {
      ref = value && weakRef(value);
    },
  });
}

/** The part of `Map` that we use, and that released copies of the library use too. */
export interface WeakKeyMap<Key, Value> extends Iterable<[Key, Value]> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
  values(): Iterable<Value>;
}

/** A `WeakMap` that can be listed, in the order of insertion. */
export function createWeakKeyMap<Key extends object, Value>(): WeakKeyMap<Key, Value> {
  const values = new WeakMap<Key, Value>();
  let refs: Ref<Key>[] = [];
  function entries(): [Key, Value][] {
    refs = refs.filter((ref) => values.has(ref.deref() as Key));
    return refs.map((ref) => [ref.deref() as Key, values.get(ref.deref() as Key) as Value]);
  }
  return {
    has: (key) => values.has(key),
    get: (key) => values.get(key),
    set(key, value) {
      if (!values.has(key)) refs.push(weakRef(key));
      values.set(key, value);
    },
    delete(key) {
      values.delete(key);
      refs = refs.filter((ref) => ref.deref() !== key);
    },
    values: () => entries().map(([, value]) => value),
    [Symbol.iterator]: () => entries().values(),
  };
}

import { defineGlobal } from './define-global.js';
import { expectArgument } from './expect-argument.js';

export type Slots = Record<string, unknown>;

/** For each attribute, how to convert what is assigned to it, or `null` if it is read-only. */
type Attributes = Record<string, null | ((value: unknown) => unknown)>;

const slotsOf = new WeakMap<object, Slots>();

export function setSlots<Instance extends object>(instance: Instance, slots: Slots): Instance {
  slotsOf.set(instance, slots);
  return instance;
}

export function defineAttributes(prototype: object, attributes: Attributes): void {
  for (const [name, convert] of Object.entries(attributes)) {
    const slots = (instance: object): Slots => {
      const found = slotsOf.get(instance);
      expectArgument(found && name in found, 'this', `an object with ${name}`);
      return found;
    };
    // A literal gives the accessors the names and the flags that Web IDL asks for.
    const accessors = Object.getOwnPropertyDescriptor(
      {
        get [name](): unknown {
          return slots(this)[name];
        },
        set [name](value: unknown) {
          slots(this)[name] = convert?.(value);
        },
      },
      name,
    ) as PropertyDescriptor;
    if (!convert) accessors.set = undefined;
    Object.defineProperty(prototype, name, accessors);
  }
}

/**
 * Defines a global interface and returns its prototype. Without `construct`, `new` throws.
 * https://webidl.spec.whatwg.org/#interface-object
 */
export function defineInterface(
  name: string,
  attributes: Attributes,
  construct?: (init: unknown) => Slots,
): object {
  function Interface(this: object, ...[init]: unknown[]): void {
    if (!construct || !new.target) throw new TypeError('Illegal constructor');
    setSlots(this, construct(init));
  }
  Object.defineProperties(Interface, { name: { value: name }, prototype: { writable: false } });
  Object.defineProperty(Interface.prototype, Symbol.toStringTag, {
    value: name,
    configurable: true,
  });
  defineAttributes(Interface.prototype, attributes);
  defineGlobal(name, Interface);
  return Interface.prototype;
}

export function toDictionary(value: unknown, name: string): Slots {
  expectArgument(
    value == null || typeof value === 'object' || typeof value === 'function',
    name,
    'an object',
  );
  return (value || {}) as Slots;
}

export function toFrozenArray<Item>(
  value: unknown,
  name: string,
  convert: (item: Slots) => Item,
): readonly Item[] {
  expectArgument(Symbol.iterator in toDictionary(value, name), name, 'a list');
  return Object.freeze(
    Array.from(value as unknown[], (item) => Object.freeze(convert(toDictionary(item, name)))),
  );
}

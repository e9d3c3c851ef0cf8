import { chordsInForce, keysInForce } from './choices.js';
import { keyRegistry } from './registry.js';
import type { KeyBindingInfo } from './types.js';

/** Every live binding, by target and then in the order that they were bound. */
export function listKeys(): KeyBindingInfo[] {
  const list: KeyBindingInfo[] = [];
  for (const [target, { bindings }] of keyRegistry().scopes) {
    for (const binding of bindings) {
      const { keys: defaultKeys, name, description, group } = binding;
      const active = chordsInForce(binding).length > 0;
      list.push({
        keys: keysInForce(binding),
        defaultKeys,
        name,
        description,
        group,
        target,
        active,
      });
    }
  }
  return list;
}

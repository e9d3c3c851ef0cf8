import { keyRegistry, type Registered } from '../registry.js';
import type { KeyBindingInfo } from '../types.js';
import { chordsInForce, keysInForce } from './choices.js';

interface Placed {
  binding: Registered;
  target: EventTarget;
}

export function allBindings(): Placed[] {
  const all: Placed[] = [];
  for (const [target, { bindings }] of keyRegistry().scopes) {
    for (const binding of bindings) all.push({ binding, target });
  }
  return all;
}

function describe({ binding, target }: Placed): KeyBindingInfo {
  const { keys: defaultKeys, name, description, group } = binding;
  const active = chordsInForce(binding).length > 0;
  return { keys: keysInForce(binding), defaultKeys, name, description, group, target, active };
}

/** Every live binding, by target and then in the order that they were bound. */
export const listKeys = (): KeyBindingInfo[] => allBindings().map(describe);

/** False for a default key that has nothing to act on in this page. */
export const isUseful = ({ binding }: Placed): boolean => binding.isUseful?.() ?? true;

export interface HelpEntry extends KeyBindingInfo {
  isUseful: boolean;
  needsFocus?: boolean;
}

export const listKeysForHelp = (): HelpEntry[] =>
  allBindings().map((placed) => ({
    ...describe(placed),
    isUseful: isUseful(placed),
    needsFocus: placed.binding.needsFocus,
  }));

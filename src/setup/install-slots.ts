// Where every version of the library finds what the page is running.
import { shared } from '../../polyfills/index.js';
import type { Lifetime } from '../core/index.js';
import type { Feature, Shim } from './types.js';

/** The released form. The first releases wrote only the pair, under `install`, and ran every feature. */
export interface InstallSlot {
  current?: [shim: Shim, lifetime: Lifetime, knowsFeatures?: true];
}

export interface Installed {
  shim: Shim;
  lifetime: Lifetime;
}

/** `install` has the shim of all the features together. */
type Name = Feature['name'] | 'install';

const slotOf = (name: Name): InstallSlot => shared(name, () => ({}));

export function findInstalled(name: Name): Installed | undefined {
  const [shim, , knowsFeatures] = slotOf('install').current ?? [];
  const { current } = slotOf(shim && !knowsFeatures ? 'install' : name);
  return current && { shim: current[0], lifetime: current[1] };
}

/** Until its lifetime ends. */
export function noteInstalled(name: Name, { shim, lifetime }: Installed): void {
  slotOf(name).current = [shim, lifetime, true];
  lifetime.add(() => delete slotOf(name).current);
}

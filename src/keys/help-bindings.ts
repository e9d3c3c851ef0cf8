import { keyRegistry } from './registry.js';
import type { KeyBinding, KeyHandler } from './types.js';

const HELP = 'help';

/** The keys that open the help. The second still works once single keys are turned off. */
export function helpBindings(run: KeyHandler): Record<string, KeyBinding> {
  const help = { name: HELP, description: 'Keyboard shortcuts', run };
  return { '?': help, 'Mod+/': help };
}

/** Whether there is any binding besides those that open the help. */
export const hasOwnKeys = (): boolean =>
  [...keyRegistry().scopes.values()].some(({ bindings }) =>
    bindings.some(({ name }) => name !== HELP),
  );

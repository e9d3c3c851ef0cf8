import { createLifetime, type Lifetime, subscribe } from '../core/index.js';
import { bindHelpKeys, hasOwnKeys, hasUsefulKeys, keyRegistry } from '../keys/index.js';

/**
 * While the page has key bindings, applies the user's stored choices to them and binds the help
 * keys. A page without any opens no database, and has no key listener.
 */
export function followKeys(
  lifetime: Lifetime,
  loadChoices: () => unknown,
  showHelp: (() => void) | undefined,
): void {
  let whileBound: Lifetime | undefined;
  function check(): void {
    const hasKeys = !lifetime.isOver && hasOwnKeys();
    if (hasKeys === !!whileBound) return;
    const ending = whileBound;
    // Set first, since binding and disposing both call this again.
    whileBound = hasKeys ? createLifetime() : undefined;
    ending?.dispose();
    if (!whileBound) return;
    loadChoices();
    if (showHelp) bindHelpKeys(whileBound, showHelp, hasUsefulKeys);
  }
  subscribe(lifetime, keyRegistry().listeners, check);
  lifetime.add(check);
  check();
}

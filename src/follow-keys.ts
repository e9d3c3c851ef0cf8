import { type Disposable, type Lifetime, subscribe, warnOfPart } from './core/index.js';
import { bindKeys, hasOwnKeys, helpBindings, type KeyHandler, keyRegistry } from './keys/index.js';

/**
 * While the page has key bindings, applies the user's stored choices to them and binds the help
 * keys. A page without any downloads no storage code, and has no key listener.
 */
export function followKeys(lifetime: Lifetime, showHelp: KeyHandler | false | undefined): void {
  let hadKeys = false;
  let help: Disposable | undefined;
  function check(): void {
    if (hadKeys === (!lifetime.isOver && hasOwnKeys())) return;
    hadKeys = !hadKeys;
    help?.dispose();
    if (!hadKeys) return;
    import('./keys/choices.part.js').then((part) => part.loadKeyChoices(), warnOfPart);
    if (showHelp) help = bindKeys(helpBindings(showHelp), { fallback: true });
  }
  subscribe(lifetime, keyRegistry().listeners, check);
  lifetime.add(check);
  check();
}

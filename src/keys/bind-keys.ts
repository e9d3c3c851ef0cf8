import { expectArgument } from '../../polyfills/index.js';
import type { Disposable } from '../core/index.js';
import { parseKeys } from './parse.js';
import { keyRegistry, type Registered } from './registry.js';
import { createScope } from './scope.js';
import type { BindKeysOptions, KeyBinding, KeyHandler } from './types.js';

/**
 * Binds chords (`Mod+K`), physical keys (`KeyW`) and sequences (`g i`). A binding runs on `keydown`,
 * whose default action it prevents. If any binding is invalid it throws, and binds none.
 */
export function bindKeys(
  bindings: Record<string, KeyHandler | KeyBinding>,
  options: BindKeysOptions = {},
): Disposable {
  const registry = keyRegistry();
  const { target = window, signal, fallback } = options;
  const added = Object.entries(bindings).map(([keys, value]): Registered => {
    const binding = typeof value === 'object' ? value : { run: value };
    expectArgument(typeof binding?.run === 'function', `"${keys}"`, 'a function');
    return { ...options, ...binding, keys, chords: parseKeys(keys) };
  });
  expectArgument(target?.addEventListener, 'target', 'an EventTarget');
  const scope = registry.scopes.get(target) ?? createScope(target, registry);

  function setBindings(next: Registered[]): void {
    scope.bindings = next;
    if (next[0]) {
      registry.scopes.set(target, scope);
      target.addEventListener('keydown', scope.listener as EventListener);
    } else if (registry.scopes.get(target) === scope) {
      registry.scopes.delete(target);
      target.removeEventListener('keydown', scope.listener as EventListener);
    }
    scope.index = undefined;
    for (const listener of registry.listeners) listener();
  }
  function dispose(): void {
    signal?.removeEventListener('abort', dispose);
    setBindings(scope.bindings.filter((binding) => !added.includes(binding)));
  }

  if (!signal?.aborted)
    setBindings(fallback ? [...added, ...scope.bindings] : [...scope.bindings, ...added]);
  signal?.addEventListener('abort', dispose);
  return { dispose };
}

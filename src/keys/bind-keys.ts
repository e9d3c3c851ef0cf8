import { expectArgument } from '../../polyfills/index.js';
import { createLifetime, type Disposable } from '../core/index.js';
import { parseKeys } from './match/parse.js';
import { createScope } from './match/scope.js';
import { keyRegistry, type Registered } from './registry.js';
import type { BindKeysOptions, KeyBinding, KeyHandler } from './types.js';

function changeBindings(target: EventTarget, change: (before: Registered[]) => Registered[]): void {
  const registry = keyRegistry();
  const scope = registry.scopes.get(target) ?? createScope(target, registry);
  scope.bindings = change(scope.bindings);
  scope.forgetIndex();
  if (scope.bindings.length) {
    registry.scopes.set(target, scope);
    target.addEventListener('keydown', scope.onKeyDown as EventListener);
  } else {
    registry.scopes.delete(target);
    target.removeEventListener('keydown', scope.onKeyDown as EventListener);
  }
  for (const listener of registry.listeners) listener();
}

/**
 * Binds chords (`Mod+K`), physical keys (`KeyW`) and sequences (`g i`). A binding runs on `keydown`,
 * and by default prevents its default action. If any binding is invalid it throws, and binds none.
 */
export function bindKeys(
  bindings: Record<string, KeyHandler | KeyBinding>,
  options: BindKeysOptions = {},
): Disposable {
  const { target = window, signal, fallback } = options;
  const added = Object.entries(bindings).map(([keys, value]): Registered => {
    const binding = typeof value === 'object' ? value : { run: value };
    expectArgument(typeof binding?.run === 'function', `"${keys}"`, 'a function');
    const isReleaseValid = !binding.onRelease || typeof binding.onRelease === 'function';
    expectArgument(isReleaseValid, `onRelease of "${keys}"`, 'a function');
    return { ...options, ...binding, keys, chords: parseKeys(keys), releases: new Set() };
  });
  expectArgument(target?.addEventListener, 'target', 'an EventTarget');

  const lifetime = createLifetime(signal);
  if (!lifetime.isOver) {
    changeBindings(target, (before) => (fallback ? [...added, ...before] : [...before, ...added]));
    lifetime.add(() => {
      changeBindings(target, (before) => before.filter((binding) => !added.includes(binding)));
      for (const { releases } of added) for (const release of releases) release();
    });
  }
  return { dispose: lifetime.dispose };
}

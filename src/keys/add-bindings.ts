import type { Lifetime } from '../core/index.js';
import { createScope } from './match/scope.js';
import { keyRegistry, type Registered } from './registry.js';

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

/** Puts bindings on a target for a lifetime. As a `fallback`, they give way to all that is there. */
export function addBindings(
  lifetime: Lifetime,
  target: EventTarget,
  added: Registered[],
  fallback?: boolean,
): void {
  if (lifetime.isOver) return;
  changeBindings(target, (before) => (fallback ? [...added, ...before] : [...before, ...added]));
  lifetime.add(() => {
    changeBindings(target, (before) => before.filter((binding) => !added.includes(binding)));
    for (const { releases } of added) for (const release of releases) release();
  });
}

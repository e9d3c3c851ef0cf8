import { callPage } from '../../polyfills/index.js';

let registry: FinalizationRegistry<() => void> | undefined;

/** Calls back some time after `target` is collected, where the browser tells. The callback must not hold it. */
export function whenCollected(target: object, callback: () => void): void {
  if (typeof FinalizationRegistry !== 'function') return;
  // No arrow function here: once a minifier has inlined this, it would hold its caller's variables.
  registry ??= new FinalizationRegistry(callPage);
  registry.register(target, callback);
}

import { expectArgument } from '../../polyfills/index.js';
import { createLifetime, type PwaDisposable, type WithUsing, withUsing } from '../core/index.js';
import { addBindings } from './add-bindings.js';
import { parseKeys } from './match/check-keys.js';
import { watchRelease } from './match/release.js';
import type { Registered } from './registry.js';
import type { BindKeysOptions, KeyBinding, KeyHandler } from './types.js';

/**
 * Binds chords (`Mod+K`), physical keys (`KeyW`) and sequences (`g i`). A binding runs on `keydown`,
 * and by default prevents its default action. If any binding is invalid it throws, and binds none.
 */
export function bindKeys(
  bindings: Record<string, KeyHandler | KeyBinding>,
  options: BindKeysOptions = {},
): PwaDisposable & WithUsing {
  const { target = window, signal, fallback } = options;
  const added = Object.entries(bindings).map(([keys, value]): Registered => {
    const binding = typeof value === 'object' ? value : { run: value };
    expectArgument(typeof binding?.run === 'function', `"${keys}"`, 'a function');
    const isReleaseValid = !binding.onRelease || typeof binding.onRelease === 'function';
    expectArgument(isReleaseValid, `onRelease of "${keys}"`, 'a function');
    return {
      ...options,
      ...binding,
      keys,
      chords: parseKeys(keys),
      releases: new Set(),
      watchRelease: binding.onRelease && watchRelease,
    };
  });
  expectArgument(target?.addEventListener, 'target', 'an EventTarget');

  const lifetime = createLifetime(signal);
  addBindings(lifetime, target, added, fallback);
  return withUsing({ dispose: lifetime.dispose });
}

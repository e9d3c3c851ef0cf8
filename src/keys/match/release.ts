import { callPage } from '../../../polyfills/index.js';
import { createLifetime } from '../../core/index.js';
import type { Registered } from '../registry.js';
import { isApple } from './chord.js';
import { modifiersOf, physicalKeyOf } from './press.js';

/** Calls the binding's `onRelease` once, however the press that has just run it ends. */
export function watchRelease(binding: Registered, keydown: KeyboardEvent): void {
  if (keydown.repeat && binding.releases.size) return;
  const view = keydown.view ?? window;
  const key = physicalKeyOf(keydown);
  const modifiers = modifiersOf(keydown);
  const press = createLifetime();
  const release = press.dispose;

  press.add(() => {
    binding.releases.delete(release);
    callPage(() => binding.onRelease?.());
  });
  binding.releases.add(release);

  function onKeyUp(event: KeyboardEvent): void {
    const isModifierUp = (modifiersOf(event) & modifiers) !== modifiers;
    // While Command is down, macOS sends no keyup for other keys.
    const mayHaveMissedIt = event.key === 'Meta' && isApple();
    if (physicalKeyOf(event) === key || isModifierUp || mayHaveMissedIt) release();
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event === keydown || physicalKeyOf(event) !== key) return;
    // A new press of the same key shows that its keyup was swallowed.
    if (!event.repeat) release();
    // Or holding Space to talk would scroll the page.
    else if (!binding.repeat && binding.preventDefault !== false) event.preventDefault();
  }
  press.listen(view, 'keyup', onKeyUp, true);
  press.listen(view, 'keydown', onKeyDown, true);
  press.listen(view, 'blur pagehide', release);
}

import { type Disposable, warnOfPart } from '../core/index.js';
import { keyRegistry } from '../keys/index.js';

/**
 * Gives the window's bindings the presses that came before them, with the user's choices applied.
 * `recorder` goes on collecting until then, so that no later press overtakes an earlier one.
 */
export async function replayPresses(presses: KeyboardEvent[], recorder: Disposable): Promise<void> {
  if (presses.length) {
    await import('../keys/choices.part.js').then((part) => part.loadKeyChoices(), warnOfPart);
  }
  recorder.dispose();
  for (const press of presses) {
    // A copy that is never dispatched, since the page has heard the press already.
    keyRegistry().scopes.get(window)?.listener(new KeyboardEvent('keydown', press));
  }
}

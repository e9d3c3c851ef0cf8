import type { Lifetime } from '../../core/index.js';

const KEY_EVENTS = 'keydown keypress keyup';

/**
 * Call it during a `keydown`. The result tells whether the page has changed its URL while it handled
 * a key. A new path counts at any time, since a router can take a while.
 */
export function watchURL(press: Lifetime): () => boolean {
  const { pathname } = location;
  /** The URL as the key event under way began. */
  let before: string | undefined = location.href;
  let hasChanged = false;
  function compare(next?: string): void {
    hasChanged ||= !!before && before !== location.href;
    before = next;
  }
  press.listen(window, KEY_EVENTS, () => compare(location.href), true);
  press.listen(window, KEY_EVENTS, () => compare());
  return () => {
    compare(before);
    return hasChanged || location.pathname !== pathname;
  };
}

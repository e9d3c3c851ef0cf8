import { installMediaSession } from '../../polyfills/index.js';
import { warnOfPart } from '../core/index.js';
import { bindKeys, type KeyHandler } from '../keys/index.js';
import { mediaState } from './owner.js';

export type MediaPart = typeof import('./media.part.js');

/** The page-wide default keys. */
export const EARLY_KEYS =
  'Space Enter K ArrowLeft ArrowRight J L Shift+P Shift+N PageUp PageDown M F C I < > 0 1 2 3 4 5 6 7 8 9';

/** Calls `use` with the players' code once that has loaded, and keeps the keys pressed until then. */
export async function withMedia(
  hasKeys: boolean,
  use: (part: MediaPart) => unknown,
): Promise<void> {
  // Now, so that a handler which the app sets in the meantime is seen.
  installMediaSession();
  const presses: KeyboardEvent[] = [];
  const bindings: Record<string, KeyHandler> = {};
  if (hasKeys && !mediaState().keyHolders) {
    for (const key of EARLY_KEYS.split(' ')) bindings[key] = (event) => presses.push(event);
  }
  const early = bindKeys(bindings, { fallback: true });
  const part = await import('./media.part.js').catch(warnOfPart);
  if (!part) return early.dispose();
  part.replayPresses(presses, early);
  use(part);
}

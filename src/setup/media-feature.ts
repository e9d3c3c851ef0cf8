import { installMediaSession } from '../../polyfills/index.js';
import { createLifetime, type Lifetime, subscribe } from '../core/index.js';
import {
  bindHelpKeys,
  followChoices,
  hasOwnKeys,
  hasUsefulKeys,
  keyRegistry,
} from '../keys/index.js';
import { adoptMedia } from '../media/index.js';
import { type DefineElements, hasElements, loadElementsWhenUsed, showKeyHelp } from './elements.js';
import { settingsOf } from './install-features.js';
import type { Feature } from './types.js';

/**
 * While the page has key bindings, applies the user's stored choices to them and binds the help
 * keys. A page without any opens no database, and has no key listener.
 */
function followKeys(
  lifetime: Lifetime,
  loadChoices: () => unknown,
  showHelp: (() => void) | undefined,
): void {
  let whileBound: Lifetime | undefined;
  function check(): void {
    const hasKeys = !lifetime.isOver && hasOwnKeys();
    if (hasKeys === !!whileBound) return;
    const ending = whileBound;
    // Set first, since binding and disposing both call this again.
    whileBound = hasKeys ? createLifetime() : undefined;
    ending?.dispose();
    if (!whileBound) return;
    loadChoices();
    if (showHelp) bindHelpKeys(whileBound, showHelp, hasUsefulKeys);
  }
  subscribe(lifetime, keyRegistry().listeners, check);
  lifetime.add(check);
  check();
}

/** Media Session, the media keys, the user's remaps and `?`. */
export const mediaFeature = (
  defineElements: DefineElements,
  loadChoices = followChoices,
): Feature => ({
  name: 'install-media',
  options: ['media', 'keys', 'ui'],
  start(lifetime, options) {
    const hasKeys = options.keys !== false;
    const media = settingsOf(options.media);
    if (media) {
      installMediaSession();
      adoptMedia(lifetime, { keys: hasKeys, ...media });
    }
    if (hasElements(options)) loadElementsWhenUsed(lifetime, defineElements);
    const showHelp = (): void => showKeyHelp(lifetime, defineElements);
    followKeys(lifetime, loadChoices, hasKeys && hasElements(options) ? showHelp : undefined);
    return undefined;
  },
});

import { expectArgument } from '../../polyfills/index.js';
import { createPlayer } from './create-player.js';
import type { BindMediaOptions, MediaBinding } from './types.js';

/**
 * Gives an element the media session's actions, state, position, metadata and keys. It owns the
 * session at once if no other does, and otherwise when it plays. Replaces an earlier binding of it.
 */
export function bindMedia(element: HTMLMediaElement, options: BindMediaOptions = {}): MediaBinding {
  expectArgument(typeof element?.pause === 'function', 'element', 'an <audio> or a <video>');
  const { seekOffset = 1 } = options;
  expectArgument(seekOffset > 0, 'options.seekOffset', 'above 0');
  return createPlayer(element, options);
}

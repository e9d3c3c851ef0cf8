import { expectArgument } from '../../../polyfills/index.js';
import { createLifetime, type WithUsing, withUsing } from '../../core/index.js';
import { useMediaKeys } from '../keys/media-keys.js';
import { createPlayer } from '../session/create-player.js';
import { isAppMetadata } from '../session/metadata.js';
import { mediaState, type Player } from '../session/players.js';
import { refreshSession } from '../session/session.js';
import type { BindMediaOptions, MediaBinding, Metadata, Track } from '../types.js';
import { watchChapters } from './chapters.js';
import { createPlaylist } from './playlist.js';
import { createRecovery } from './recovery.js';

/**
 * Gives an element the media session's actions, state, position, metadata and keys. It owns the
 * session at once if no other does, and otherwise when it plays. Replaces an earlier binding of it.
 */
export function bindMedia<Own extends Track = Track>(
  element: HTMLMediaElement,
  options?: BindMediaOptions<Own>,
): MediaBinding<Own> & WithUsing;
export function bindMedia(element: HTMLMediaElement, options: BindMediaOptions = {}): MediaBinding {
  expectArgument(typeof element?.pause === 'function', 'element', 'an <audio> or a <video>');
  const { seekOffset = 1 } = options;
  expectArgument(seekOffset > 0, 'options.seekOffset', 'above 0');
  const isFunction = typeof options.textTracks === 'function';
  expectArgument(!options.textTracks || isFunction, 'options.textTracks', 'a function');

  const lifetime = createLifetime(options.signal);
  // First, or its text tracks would be taken for the page's.
  if (!lifetime.isOver) mediaState().players.get(element)?.dispose();
  let { metadata } = options;
  let player: Player | undefined;
  const playlist = createPlaylist(element, options, lifetime, (hasNewMetadata) => {
    if (!player) return;
    // At once, so that the last track's chapters are never published with this one's title.
    if (hasNewMetadata) checkChapters();
    refreshSession(hasNewMetadata ? player : undefined);
  });
  const checkChapters = watchChapters(element, lifetime, playlist.trackElements, (chapters) => {
    if (!player || !(chapters.length || player.chapters?.length)) return;
    player.chapters = chapters;
    refreshSession(isAppMetadata() ? undefined : player);
  });
  const describe = (): Metadata | undefined =>
    playlist.current() ? { ...metadata, ...playlist.current() } : metadata;

  if (options.tracks) playlist.setTracks(options.tracks);
  player = createPlayer(lifetime, {
    element,
    options,
    isBound: true,
    metadata: describe,
    trackHandlers: playlist.handlers,
    play: createRecovery(element, lifetime, () => !!playlist.current()),
  });
  checkChapters();
  if (options.keys !== false) useMediaKeys(lifetime);

  return withUsing<MediaBinding>({
    get index() {
      return playlist.index();
    },
    playTrack: playlist.playTrack,
    setTracks: playlist.setTracks,
    setMetadata(next) {
      metadata = next;
      refreshSession(player);
    },
    dispose: lifetime.dispose,
  });
}

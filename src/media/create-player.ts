import {
  installMediaSession,
  offerActions,
  sessionState,
  setPosition,
} from '../../polyfills/index.js';
import { createLifetime } from '../core/index.js';
import { holdMediaKeys } from './media-keys.js';
import { createMetadata } from './metadata.js';
import { mediaState, type Player } from './owner.js';
import { isPlaying, playbackHandlers, positionOf } from './playback.js';
import { createPlaylist } from './playlist.js';
import type { BindMediaOptions, MediaBinding } from './types.js';

const STATE_EVENTS = 'pause ended error seeking seeked ratechange durationchange emptied';

/** Wires an element to the session. An automatic player gives way to all that the app does itself. */
export function createPlayer(
  element: HTMLMediaElement,
  options: BindMediaOptions,
  isAutomatic?: boolean,
): MediaBinding {
  installMediaSession();
  const session = navigator.mediaSession;
  const table = sessionState();
  const state = mediaState();
  const lifetime = createLifetime(options.signal);
  const playlist = createPlaylist(element, options, lifetime, publish);
  const wasConnected = element.isConnected;
  let { metadata } = options;
  const isOwner = (): boolean => state.owner === player;
  const mayPosition = (): boolean => !(isAutomatic && table.appSetsPosition);

  function publish(hasNewMetadata?: boolean): void {
    if (!isOwner()) return;
    if (player.isRemoved() || (isAutomatic && !element.networkState)) {
      lifetime.dispose();
      return;
    }
    const given = (metadata || playlist.current()) && { ...metadata, ...playlist.current() };
    if (hasNewMetadata && (given || !session.metadata || session.metadata === state.metadata)) {
      session.metadata = state.metadata = createMetadata(element, given);
    }
    session.playbackState = isPlaying(element) ? 'playing' : 'paused';
    if (mayPosition()) setPosition(positionOf(element));
    table.defaults.media = {
      ...playbackHandlers(element, options.seekOffset),
      ...playlist.handlers(),
    };
    table.isWithheld = (action, hasTracks) =>
      // A late script would replace handlers that it never saw, and Chromium takes an offer of
      // picture-in-picture as leave to float the video whenever its tab is hidden.
      (isAutomatic && (table.isLate || action === 'enterpictureinpicture')) ||
      (options.buttons === 'skip'
        ? action.endsWith('track')
        : options.buttons !== 'both' && hasTracks && action.endsWith('ward'));
    offerActions();
  }

  const player: Player = {
    element,
    isAutomatic,
    hasKeys: options.keys !== false,
    isRemoved: () => !!isAutomatic && wasConnected && !element.isConnected,
    dispose: lifetime.dispose,
    claimSession() {
      const previous = state.owner;
      state.owner = player;
      publish(previous !== player);
      if (previous !== player && previous?.isAutomatic) previous.dispose();
    },
  };

  if (options.tracks) playlist.setTracks(options.tracks);
  if (!lifetime.isOver) {
    state.players.get(element)?.dispose();
    state.players.set(element, player);
    lifetime.add(() => {
      state.players.delete(element);
      if (!isOwner()) return;
      state.owner = table.defaults.media = undefined;
      if (session.metadata === state.metadata) session.metadata = null;
      session.playbackState = 'none';
      if (mayPosition()) setPosition(null);
      offerActions();
      [...state.players.values()].find((other) => !other.element.paused)?.claimSession();
    });
    lifetime.listen(element, STATE_EVENTS, () => publish());
    lifetime.listen(element, 'loadedmetadata', () => publish(!metadata && !playlist.current()));
    if (!isAutomatic) lifetime.listen(element, 'play', player.claimSession);
    lifetime.listen(element, 'playing', () => {
      if (!isOwner()) return;
      publish();
      // iOS and WebKitGTK forget what they were told before playback started.
      const current = session.metadata;
      session.metadata = current;
      offerActions(true);
    });
    if (player.hasKeys) holdMediaKeys(lifetime);
    if (isAutomatic || !state.owner || !element.paused) player.claimSession();
  }

  return {
    get index() {
      return playlist.index();
    },
    playTrack: playlist.playTrack,
    setTracks: playlist.setTracks,
    setMetadata(next) {
      metadata = next;
      publish(true);
    },
    dispose: lifetime.dispose,
  };
}

// Makes the session say what its owner is doing.
import {
  currentPosition,
  type MediaAction,
  offerActions,
  publishState,
  sessionState,
  setPosition,
} from '../../../polyfills/index.js';
import { setWeakly } from '../../core/index.js';
import { isBackgroundSound } from './attention.js';
import { publishMetadata } from './metadata.js';
import { chooseOwner } from './owner-rule.js';
import { isPlaying, playbackHandlers, positionOf } from './playback.js';
import { allPlayers, asLibrary, mediaState, type Player } from './players.js';
import { transportHandlers } from './transport.js';

/** Picked-up elements that have stopped are kept for a while, since one may be resumed. */
const MOST_IDLE_PLAYERS = 8;

function currentOwner(): Player | undefined {
  const candidates = allPlayers().map((player) => {
    const { element, isBound, startedAt } = player;
    return {
      player,
      isBound,
      startedAt,
      isPlaying: isPlaying(element),
      isSilent: element.muted || !element.volume,
      hasEnded: element.ended || player.isGone(),
      isBackground: isBackgroundSound(element),
      duration: element.duration,
    };
  });
  const before = candidates.find(({ player }) => player === mediaState().owner);
  const owner = chooseOwner(candidates, before)?.player;
  return owner?.isGone() ? undefined : owner;
}

function forgetStoppedPlayers(): void {
  const { owner } = mediaState();
  const stopped = allPlayers()
    .filter((player) => !player.isBound && player !== owner && !isPlaying(player.element))
    .sort((a, b) => b.startedAt - a.startedAt);
  stopped.forEach((player, index) => {
    const isSurplus = index >= MOST_IDLE_PLAYERS && player.pausedBy !== 'library';
    if (isSurplus || player.element.ended || player.isGone()) player.dispose();
  });
}

/**
 * The browser works an element that nobody bound by itself, and a handler of ours could replace one
 * that the page set before we loaded. So the OS gets only the skips, if the app has set those up.
 */
function isWithheld(
  { isBound, options }: Player,
  action: MediaAction,
  hasTracks: boolean,
): boolean {
  const { buttons, seekOffset } = options;
  const isSkip = action === 'seekbackward' || action === 'seekforward';
  if (!isBound && !(isSkip && (buttons || seekOffset))) return true;
  if (buttons === 'both') return false;
  if (buttons === 'skip') return action === 'previoustrack' || action === 'nexttrack';
  return isSkip && hasTracks;
}

function publish(owner: Player | undefined): void {
  const table = sessionState();
  const source = owner && {
    isPlaying: () => allPlayers().some(({ element }) => isPlaying(element)),
    position: () => positionOf(owner.element),
    beforeAction: forgetGonePlayers,
  };
  const handlers = owner && {
    ...transportHandlers(owner),
    ...playbackHandlers(owner.element, owner.options.seekOffset),
    ...owner.trackHandlers(),
  };
  const withhold = owner && isWithheld.bind(undefined, owner);
  if (owner) owner.lent = [source, handlers, withhold];
  setWeakly(table, 'source', source);
  setWeakly(table.defaults, 'media', handlers);
  setWeakly(table, 'isWithheld', withhold);
  publishState();
  if (!table.appSetsPosition) setPosition(source ? currentPosition() : null);
  offerActions();
}

/** A binding lasts until it is disposed. A sound that we paused would still be playing without us. */
const mustStay = ({ isBound, pausedBy, element, isGone }: Player): boolean =>
  isBound || (pausedBy === 'library' && !element.isConnected && !isGone());

/** Empties the session if the element that it described was collected. */
export function forgetCollectedOwner(): void {
  const { owner, hasOwner } = mediaState();
  if (hasOwner && !owner) refreshSession();
}

/** No event tells that a paused element was taken out, so call this before anything could start one. */
export function forgetGonePlayers(): void {
  if (allPlayers().some(({ isGone }) => isGone())) refreshSession();
}

/** Call it after any change to a player. `described` is one whose metadata has changed. */
export function refreshSession(described?: Player): void {
  const state = mediaState();
  const before = state.owner;
  const wasCollected = !before && state.hasOwner;
  const owner = currentOwner();
  setWeakly(state, 'owner', owner);
  state.hasOwner = !!owner;
  state.pinned = allPlayers().filter(mustStay);
  asLibrary(() => {
    if (owner !== before || wasCollected || (owner && owner === described)) publishMetadata(owner);
    if (owner || before || wasCollected) publish(owner);
  });
  forgetStoppedPlayers();
}

/** iOS and WebKitGTK forget what they were told before playback started. */
export function repeatToOS(): void {
  const session = navigator.mediaSession;
  const { metadata } = session;
  asLibrary(() => {
    session.metadata = metadata;
    offerActions(true);
  });
}

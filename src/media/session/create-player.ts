import { installMediaSession, sessionChanged } from '../../../polyfills/index.js';
import { type Lifetime, whenCollected } from '../../core/index.js';
import { isShown } from './attention.js';
import { isPlaying } from './playback.js';
import { mediaState, type Player } from './players.js';
import { forgetCollectedOwner, refreshSession, repeatToOS } from './session.js';

const STATE_EVENTS =
  'pause ended error waiting seeking seeked ratechange durationchange volumechange emptied';

type PlayerSettings = Pick<Player, 'element' | 'options' | 'isBound'> &
  Partial<Pick<Player, 'metadata' | 'trackHandlers' | 'play'>>;

/** Puts an element among those that the session can speak for, in place of an earlier player of it. */
export function createPlayer(lifetime: Lifetime, settings: PlayerSettings): Player {
  installMediaSession();
  const { element, isBound } = settings;
  const state = mediaState();
  let wasConnected = element.isConnected;
  const player: Player = {
    startedAt: isPlaying(element) ? ++state.starts : 0,
    wasShown: !isBound && isShown(element),
    isGone() {
      wasConnected ||= element.isConnected;
      return !isBound && ((wasConnected && !element.isConnected) || !element.networkState);
    },
    metadata: () => undefined,
    trackHandlers: () => ({}),
    dispose: lifetime.dispose,
    ...settings,
  };
  if (lifetime.isOver) return player;

  state.players.get(element)?.dispose();
  state.players.set(element, player);
  lifetime.add(() => {
    state.players.delete(element);
    state.pinned = state.pinned?.filter((each) => each !== player);
    if (state.owner === player) refreshSession();
  });
  if (!isBound) whenCollected(player, forgetCollectedOwner);

  lifetime.listen(element, STATE_EVENTS, () => refreshSession());
  // The error of a <source> does not bubble.
  lifetime.listen(element, 'error', sessionChanged, true);
  // The title and the poster may have changed with the source.
  lifetime.listen(element, 'loadedmetadata', () =>
    refreshSession(player.metadata() ? undefined : player),
  );
  lifetime.listen(element, 'pause', () => {
    if (!player.pausedBy && !element.ended) player.browserPausedAt = performance.now();
  });
  lifetime.listen(element, 'play', () => {
    player.browserPausedAt = undefined;
    // Resuming all that we paused leaves their order as it was.
    if (player.pausedBy !== 'library' || state.owner === player) player.startedAt = ++state.starts;
    if (!element.paused) player.pausedBy = undefined;
    player.wasShown = !isBound && isShown(element);
    refreshSession();
  });
  lifetime.listen(element, 'playing', () => {
    refreshSession();
    if (state.owner === player) repeatToOS();
  });

  state.owner ??= player;
  refreshSession(player);
  return player;
}

// Play, pause and stop, which are for all that plays and not for the owner alone.
import { type MediaActionHandlers, sessionState } from '../../../polyfills/index.js';
import { weakRef } from '../../core/index.js';
import { isBackgroundSound } from './attention.js';
import { isPlaying, play, seek } from './playback.js';
import { allPlayers, asLibrary, keyUsers, mediaState, type Player } from './players.js';

/** Without our handler, the OS's button would have stopped these as well. */
const otherAudibleElements = (): HTMLMediaElement[] =>
  [...document.querySelectorAll<HTMLMediaElement>('audio, video')].filter(
    (element) => isPlaying(element) && !element.muted && !element.srcObject,
  );

/** No hand works two sets of controls this fast, so pauses this close are one press of the OS's button. */
const ONE_PAUSE_MS = 250;

function werePausedTogether(a: Player, b: Player): boolean {
  if (a.pausedBy || b.pausedBy) return a.pausedBy === 'library' && b.pausedBy === 'library';
  const apart = Math.abs((a.browserPausedAt ?? Number.NaN) - (b.browserPausedAt ?? Number.NaN));
  // Only while the keys are bound do we know that a pause was not the page's.
  return apart < ONE_PAUSE_MS && keyUsers.size > 0;
}

const start = (player: Player): void => (player.play ? player.play() : play(player.element));

export function transportHandlers(owner: Player): MediaActionHandlers {
  function pause(): void {
    const playing = allPlayers().filter(({ element }) => isPlaying(element));
    if (!playing.length) return;
    for (const player of allPlayers()) {
      if (player.pausedBy === 'library') player.pausedBy = undefined;
    }
    asLibrary(() => {
      for (const player of playing) {
        const { element } = player;
        if (player !== owner && (element.muted || isBackgroundSound(element))) continue;
        element.pause();
        player.pausedBy = 'library';
      }
      const others = sessionState().isRunningForOS ? otherAudibleElements() : [];
      for (const element of others) element.pause();
      mediaState().pausedForOS = others.map(weakRef);
    });
  }

  function resume(): void {
    const pausedForOS = mediaState().pausedForOS?.splice(0) ?? [];
    for (const ref of owner.pausedBy === 'library' ? pausedForOS : []) {
      const element = ref.deref();
      if (element?.isConnected) play(element);
    }
    for (const player of allPlayers()) {
      if (player !== owner && werePausedTogether(player, owner)) start(player);
    }
    start(owner);
  }

  return {
    play: resume,
    pause,
    stop() {
      pause();
      seek(owner.element, 0);
    },
  };
}

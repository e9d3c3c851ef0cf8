// Play, pause and stop, which are for all that plays and not for the owner alone.
import { type MediaActionHandlers, sessionState } from '../../polyfills/index.js';
import { isBackgroundSound } from './attention.js';
import { isPlaying, play, seek } from './playback.js';
import { allPlayers, asLibrary, type Player } from './players.js';

/** Without our handler, the OS's button would have stopped these as well. */
const otherAudibleElements = (): HTMLMediaElement[] =>
  [...document.querySelectorAll<HTMLMediaElement>('audio, video')].filter(
    (element) => isPlaying(element) && !element.muted && !element.srcObject,
  );

export function transportHandlers(owner: Player): MediaActionHandlers {
  function pause(): void {
    const state = sessionState();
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
      state.pausedForOS = state.isRunningForOS ? otherAudibleElements() : [];
      for (const element of state.pausedForOS) element.pause();
    });
  }

  function resume(): void {
    const wasOurPause = owner.pausedBy === 'library';
    const others = allPlayers()
      .filter((player) => player !== owner && player.pausedBy === 'library')
      .map(({ element }) => element);
    const pausedForOS = sessionState().pausedForOS?.splice(0) ?? [];
    if (wasOurPause) [...pausedForOS, ...others].forEach(play);
    play(owner.element);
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

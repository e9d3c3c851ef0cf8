// Loads a bound element's source again once the network has broken it. Browsers never do.
import type { Lifetime } from '../../core/index.js';
import { play, seek } from '../session/playback.js';
import { watchBreakage } from './breakage.js';
import { warn } from './warnings.js';

const sourceOf = (element: HTMLMediaElement): string | undefined =>
  element.src || element.querySelector('source')?.src;

/** Returns a `play` that first reloads a broken source. `hasOwnWarning`: a playlist reports errors. */
export function createRecovery(
  element: HTMLMediaElement,
  lifetime: Lifetime,
  hasOwnWarning: () => boolean,
): () => void {
  const breakage = watchBreakage(element, lifetime);
  let reloaded: string | undefined;
  /** Where to go on from. It outlasts reloads that fail. */
  let resumeAt: number | undefined;
  const isReloaded = (): boolean => !!reloaded && reloaded === sourceOf(element);

  lifetime.listen(element, 'loadedmetadata', () => {
    if (isReloaded() && resumeAt) seek(element, resumeAt);
    resumeAt = undefined;
  });

  function onError({ target }: Event): void {
    const lastSource = Array.from(element.querySelectorAll('source')).pop();
    if (!isReloaded() || (target !== element && target !== lastSource)) return;
    if (!element.readyState) element.pause();
    if (!hasOwnWarning()) warn('track-failed', reloaded);
  }
  // Capturing, since the error of a <source> does not bubble.
  lifetime.listen(element, 'error', onError, true);

  function reload(): void {
    const { currentTime, playbackRate } = element;
    if (!isReloaded()) resumeAt = undefined;
    resumeAt ??= breakage.isLive() ? 0 : currentTime;
    reloaded = sourceOf(element);
    element.load();
    element.playbackRate = playbackRate;
  }

  return () => {
    if (breakage.isBroken()) reload();
    play(element);
  };
}

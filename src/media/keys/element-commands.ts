import { findConnected } from '../../core/index.js';
import { attempt, clamp } from '../session/playback.js';
import type { Player } from '../session/players.js';
import { setRate } from '../session/set-rate.js';

const RATE_STEP = 0.25;
const VOLUME_STEP = 0.05;

/** What counts as the player: the nearest element marked as one, or the media element alone. */
export const playerAround = (element: HTMLMediaElement): Element =>
  element.closest('[data-pwa-player]') ?? element;

export function toggleMute({ element }: Player): void {
  element.muted = !element.muted;
}

/** A video in a wrapper, without the browser's controls, has its own, which it would leave behind. */
export function canGoFullscreen({ element, isBound }: Player): boolean {
  const isWhole =
    isBound ||
    element.controls ||
    playerAround(element) !== element ||
    element.parentNode === document.body ||
    !!findConnected('pwa-now-playing');
  return (
    isWhole &&
    element.localName === 'video' &&
    element.isConnected &&
    element.ownerDocument.fullscreenEnabled
  );
}

export function toggleFullscreen({ element }: Player): void {
  attempt(
    document.fullscreenElement
      ? document.exitFullscreen()
      : playerAround(element).requestFullscreen(),
  );
}

export function changeRate({ element }: Player, direction: number): void {
  const { playbackRate } = element;
  const stepped = clamp(playbackRate + direction * RATE_STEP, RATE_STEP, 4);
  // The app may have set a rate beyond the limits: never step the wrong way.
  if ((stepped - playbackRate) * direction > 0) setRate(element, stepped);
}

export function changeVolume({ element }: Player, direction: number): void {
  element.volume = clamp(element.volume + direction * VOLUME_STEP, 0, 1);
  if (direction > 0) element.muted = false;
}

// Whether the user is attending to an element, so that a key can be meant for it.
import { sessionState } from '../../../polyfills/index.js';
import { findConnected, findModal, isInside, isModalDialog } from '../../core/index.js';
import { isAppMetadata } from './metadata.js';
import { isPlaying } from './playback.js';
import { allPlayers, type Player } from './players.js';

const PLAYER_CONTROLS = '[data-pwa-player], pwa-now-playing';

/** Whether the app has shown, in any way, that playing media is its business. */
export function isPlayerPage(): boolean {
  const { handlers, declaration } = sessionState();
  return (
    Object.values(handlers).some(Boolean) ||
    !!declaration ||
    isAppMetadata() ||
    allPlayers().some(({ isBound }) => isBound) ||
    !!findConnected('pwa-now-playing') ||
    !!document.querySelector(PLAYER_CONTROLS)
  );
}

export const isBackgroundSound = ({ loop, controls }: HTMLMediaElement): boolean =>
  loop && !controls && !isPlayerPage();

export const isShown = (element: Element): boolean =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

function isInView(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}

export function isAttended({ element, wasShown, pausedBy }: Player): boolean {
  if (isPlayerPage()) return true;
  const isShownNow = isShown(element);
  if (element.ended || (wasShown && !isShownNow)) return false;
  if (isPlaying(element)) return !isBackgroundSound(element);
  if (pausedBy === 'library') return true;
  if (isShownNow) return element.currentTime > 0 && isInView(element);
  return pausedBy !== 'page' && !isBackgroundSound(element);
}

const isModal = (node: EventTarget): boolean =>
  isModalDialog(node) || (node as Partial<Element>).getAttribute?.('aria-modal') === 'true';

/** Whether a modal dialog is open that has neither the element nor controls for it. */
export function isBehindModal(element: HTMLMediaElement | undefined, press: Event): boolean {
  const modal = findModal(press.composedPath(), isModal);
  return !!modal && !isInside(element, modal) && !modal.querySelector(PLAYER_CONTROLS);
}

// Whether the user is attending to an element, so that a key can be meant for it.
import { sessionState } from '../../../polyfills/index.js';
import { findConnected } from '../../core/index.js';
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

function isModal(node: EventTarget): node is Element {
  if (!(node instanceof Element)) return false;
  if (node.getAttribute('aria-modal') === 'true') return true;
  try {
    return node.matches('dialog:modal');
  } catch {
    // A browser without the selector.
    return false;
  }
}

/** Across slots and shadow roots. */
export function isInside(node: Node | undefined, ancestor: Node): boolean {
  if (!node) return false;
  const { assignedSlot } = node as Element;
  const parent = assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  return node === ancestor || isInside(parent, ancestor);
}

/** Whether a modal dialog is open that holds neither the element nor controls for it. */
export function isBehindModal(element: HTMLMediaElement | undefined, press: Event): boolean {
  // Focus can fall back to the body while a dialog is open.
  const dialogs = Array.from(document.getElementsByTagName('dialog')).reverse();
  const modal = [...press.composedPath(), ...dialogs].find(isModal);
  return !!modal && !isInside(element, modal) && !modal.querySelector(PLAYER_CONTROLS);
}

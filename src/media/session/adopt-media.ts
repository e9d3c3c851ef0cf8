import { observe, sessionState } from '../../../polyfills/index.js';
import { createLifetime, type Lifetime, subscribe, watchShadowRoots } from '../../core/index.js';
import { hasSlides } from '../keys/commands.js';
import { holdMediaKeys } from '../keys/media-keys.js';
import type { PlayerOptions } from '../types.js';
import { createPlayer } from './create-player.js';
import { allPlayers, mediaState } from './players.js';

/** Chromium gives no media controls to anything shorter, in seconds. */
const LONGEST_SOUND_EFFECT = 5;
const AUDIBLE_EVENTS = ['playing', 'volumechange'];

function isOptedOut(element: Element): boolean {
  if (element.closest('[data-pwa-media=off]')) return true;
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host instanceof Element && isOptedOut(host);
}

/** A stream from a camera or a call is not something to pause or seek. */
const isLiveCapture = ({ srcObject }: HTMLMediaElement): boolean =>
  !!srcObject && 'getTracks' in srcObject;

const isWorthAdopting = (element: HTMLMediaElement): boolean =>
  !element.paused &&
  !element.muted &&
  element.volume > 0 &&
  element.duration > LONGEST_SOUND_EFFECT &&
  !isLiveCapture(element) &&
  !isOptedOut(element);

/** Calls `listener` whenever an element, wherever it is, may have become audible. */
function watchElements(lifetime: Lifetime, listener: (element: HTMLMediaElement) => void): void {
  function onEvent({ type, target, currentTarget }: Event): void {
    if (lifetime.isOver) currentTarget?.removeEventListener(type, onEvent, true);
    else if (target instanceof HTMLMediaElement) listener(target);
  }
  // The listener removes itself. Our lifetime would hold each target, and so does zone.js for a `signal`.
  function watch(target: EventTarget): void {
    for (const type of AUDIBLE_EVENTS) target.addEventListener(type, onEvent, true);
  }

  lifetime.listen(window, AUDIBLE_EVENTS.join(' '), onEvent, true);
  // Media events leave neither a shadow root nor a detached element, so go to where they are.
  watchShadowRoots(lifetime, watch);
  for (const name of ['play', 'autoplay']) {
    lifetime.add(observe(HTMLMediaElement.prototype, name, watch));
  }
  document.querySelectorAll<HTMLMediaElement>('audio, video').forEach(listener);
}

/** Picks up each element that plays audibly, and binds the default keys once the session is in use. */
export function adoptMedia(lifetime: Lifetime, options: PlayerOptions): void {
  const state = mediaState();
  let needsKeys = options.keys !== false;

  function bindKeysOnceInUse(): void {
    const isInUse = navigator.mediaSession.playbackState !== 'none' || hasSlides();
    if (!needsKeys || !isInUse || state.owner?.options.keys === false) return;
    needsKeys = false;
    holdMediaKeys(lifetime);
  }

  lifetime.add(() => {
    for (const player of allPlayers()) if (!player.isBound) player.dispose();
  });
  watchElements(lifetime, (element) => {
    if (state.players.has(element) || !isWorthAdopting(element)) return;
    createPlayer(createLifetime(), { element, options, isBound: false });
    bindKeysOnceInUse();
  });
  subscribe(lifetime, sessionState().listeners, bindKeysOnceInUse);
  bindKeysOnceInUse();
}

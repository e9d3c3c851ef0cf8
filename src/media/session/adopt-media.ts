import { observe, sessionChanged, sessionState } from '../../../polyfills/index.js';
import {
  createLifetime,
  type Lifetime,
  subscribe,
  watchShadowRoots,
  weakRef,
} from '../../core/index.js';
import { hasSlides } from '../keys/commands.js';
import { useMediaKeys } from '../keys/media-keys.js';
import type { PlayerOptions } from '../types.js';
import { createPlayer } from './create-player.js';
import { inFloatingWindow } from './floating-window.js';
import { LONGEST_SOUND_EFFECT } from './playback.js';
import { allPlayers, mediaState } from './players.js';
import { watchWebAudio } from './web-audio.js';

const EVENTS = ['playing', 'volumechange', 'error'];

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

/** Calls `listener` whenever an element, wherever it is, may have become audible, or has failed. */
function watchElements(lifetime: Lifetime, listener: (element: HTMLMediaElement) => void): void {
  function onEvent({ type, target, currentTarget }: Event): void {
    if (lifetime.isOver) currentTarget?.removeEventListener(type, onEvent, true);
    else if (target instanceof HTMLMediaElement) listener(target);
  }
  // The listener removes itself. Our lifetime would hold each target, and so does zone.js for a `signal`.
  function watch(target: EventTarget): void {
    for (const type of EVENTS) target.addEventListener(type, onEvent, true);
  }

  lifetime.listen(window, EVENTS.join(' '), onEvent, true);
  // Media events leave neither a shadow root nor a detached element, so go to where they are.
  watchShadowRoots(lifetime, watch);
  inFloatingWindow(lifetime, (_, view) => watch(view));
  for (const name of ['play', 'autoplay']) {
    lifetime.add(observe(HTMLMediaElement.prototype, name, watch));
  }
  document.querySelectorAll<HTMLMediaElement>('audio, video').forEach(listener);
}

/** Where the page has an element, its handlers are for that, and Space scrolls until it has played. */
function isPlayerWithoutElement(): boolean {
  const { handlers, seemsPlaying } = sessionState();
  if (!handlers.play || !handlers.pause) return false;
  return !!seemsPlaying || !document.querySelector('audio, video:not([muted])');
}

/** Picks up each element that plays audibly, and binds the default keys once the session is in use. */
export function adoptMedia(lifetime: Lifetime, options: PlayerOptions): void {
  const state = mediaState();
  let needsKeys = options.keys !== false;

  function bindKeysOnceInUse(): void {
    if (!needsKeys || state.owner?.options.keys === false) return;
    const hasState = navigator.mediaSession.playbackState !== 'none';
    if (!hasState && !hasSlides() && !isPlayerWithoutElement()) return;
    needsKeys = false;
    useMediaKeys(lifetime);
  }

  lifetime.add(() => {
    for (const player of allPlayers()) if (!player.isBound) player.dispose();
  });
  watchElements(lifetime, (element) => {
    if (state.players.has(element)) return;
    if (element.error && !element.muted && !isOptedOut(element)) {
      state.lastFailed = weakRef(element);
      sessionChanged();
    }
    if (!isWorthAdopting(element)) return;
    createPlayer(createLifetime(), { element, options, isBound: false });
    bindKeysOnceInUse();
  });
  if (needsKeys) watchWebAudio(lifetime);
  subscribe(lifetime, sessionState().listeners, bindKeysOnceInUse);
  bindKeysOnceInUse();
}

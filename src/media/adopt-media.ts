import { handlerFor, observe, sessionState } from '../../polyfills/index.js';
import {
  createAbortController,
  type Lifetime,
  subscribe,
  watchShadowRoots,
} from '../core/index.js';
import { mediaState } from './owner.js';
import type { PlayerOptions } from './types.js';
import { withMedia } from './with-media.js';

/** Chromium gives no media controls to anything shorter, in seconds. */
const LONGEST_SOUND_EFFECT = 5;
const AUDIBLE_EVENTS = ['playing', 'volumechange'];

function isOptedOut(element: Element | undefined): boolean {
  return (
    !!element &&
    (!!element.closest('[data-pwa-media=off]') ||
      isOptedOut((element.getRootNode?.() as ShadowRoot)?.host))
  );
}

const isWorthAdopting = (element: HTMLMediaElement): boolean =>
  !element.paused &&
  !element.muted &&
  element.volume > 0 &&
  element.duration > LONGEST_SOUND_EFFECT &&
  // A stream from a camera or a call is not something to pause or seek.
  !Object(element.srcObject).getTracks &&
  !isOptedOut(element);

/** Binds each element that plays audibly, and the default keys once the session is in use. */
export function adoptMedia(lifetime: Lifetime, options: PlayerOptions): void {
  const state = mediaState();
  const consider = (element: HTMLMediaElement): void => {
    const isFree = (): boolean => !lifetime.isOver && !state.players.has(element);
    if (isFree() && isWorthAdopting(element)) {
      withMedia(
        options.keys !== false,
        (part) => isFree() && part.createPlayer(element, options, true),
      );
    }
  };
  const onEvent = ({ target }: Event): void => {
    if (target instanceof HTMLMediaElement) consider(target);
  };
  // Not through the lifetime, which would keep each element and root from being collected.
  const watching = createAbortController();
  lifetime.add(() => watching?.abort());
  const watch = (target: EventTarget): void => {
    for (const type of AUDIBLE_EVENTS) {
      target.addEventListener(type, onEvent, { capture: true, signal: watching?.signal });
    }
  };

  lifetime.listen(window, AUDIBLE_EVENTS.join(' '), onEvent, true);
  // Media events leave neither a shadow root nor a detached element, so go to where they are.
  watchShadowRoots(lifetime, watch);
  for (const name of ['play', 'autoplay'])
    lifetime.add(observe(HTMLMediaElement.prototype, name, watch));
  document.querySelectorAll<HTMLMediaElement>('audio, video').forEach(consider);
  lifetime.add(() => state.owner?.isAutomatic && state.owner.dispose());

  let hasKeys = options.keys === false;
  const bindKeysOnceInUse = (): void => {
    const isInUse =
      navigator.mediaSession.playbackState !== 'none' ||
      handlerFor('nextslide') ||
      handlerFor('previousslide');
    if (hasKeys || !isInUse || (state.owner && !state.owner.hasKeys)) return;
    hasKeys = true;
    withMedia(true, (part) => part.holdMediaKeys(lifetime));
  };
  subscribe(lifetime, sessionState().listeners, bindKeysOnceInUse);
  bindKeysOnceInUse();
}

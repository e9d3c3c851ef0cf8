// How each browser shows that the network has broken an element's source.
import { type Lifetime, setPageTimer, type Timer } from '../../core/index.js';
import { haveSourcesFailed, isPlaying } from '../session/playback.js';

/** `timeupdate` comes at least four times a second while anything plays. */
const STANDSTILL_MS = 1000;
/** In seconds. */
const ROUNDING = 0.5;

/** A `MediaSource` has one of these. It belongs to the app's own player, which recovers by itself. */
const isMadeByApp = ({ srcObject, currentSrc, src }: HTMLMediaElement): boolean =>
  !!srcObject || (src || currentSrc).startsWith('blob:');

const hasNetworkError = ({ error }: HTMLMediaElement): boolean =>
  error?.code === MediaError.MEDIA_ERR_NETWORK;

/** Firefox gives a stream the length of what has come, so one that was cut seems to be all there. */
function hasNoLength(element: HTMLMediaElement): boolean {
  const { duration, buffered } = element;
  const seemsWhole =
    buffered.length === 1 && buffered.end(0) - buffered.start(0) > duration - ROUNDING;
  return duration === Number.POSITIVE_INFINITY || (hasNetworkError(element) && seemsWhole);
}

export interface Breakage {
  isBroken(): boolean;
  isLive(): boolean;
}

export function watchBreakage(element: HTMLMediaElement, lifetime: Lifetime): Breakage {
  let isLive = false;
  let isStalled = false;
  let standstill: Timer | undefined;

  // Noted early, since a stream that ends gets a length.
  lifetime.listen(element, 'loadedmetadata error emptied', ({ type }) => {
    isLive = type !== 'emptied' && (isLive || hasNoLength(element));
  });
  // WebKitGTK gives no error, and waits for good.
  lifetime.listen(element, 'stalled progress playing emptied', ({ type }) => {
    isStalled = type === 'stalled';
  });
  // Firefox plays what it has, and then stands still without pausing.
  lifetime.listen(element, 'error timeupdate emptied', () => {
    clearTimeout(standstill);
    if (hasNetworkError(element) && !isMadeByApp(element)) {
      standstill = setPageTimer(() => element.pause(), STANDSTILL_MS);
    }
  });
  lifetime.add(() => clearTimeout(standstill));

  function hasFailed(): boolean {
    if (element.error) return hasNetworkError(element) || !isPlaying(element);
    if (element.networkState === element.NETWORK_NO_SOURCE) return haveSourcesFailed(element);
    return (
      (isStalled && element.readyState < element.HAVE_FUTURE_DATA) || (isLive && element.ended)
    );
  }
  return { isBroken: () => hasFailed() && !isMadeByApp(element), isLive: () => isLive };
}

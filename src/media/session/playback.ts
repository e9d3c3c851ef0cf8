import {
  LIVE_DURATION,
  type MediaActionHandlers,
  type MediaPosition,
} from '../../../polyfills/index.js';
import { warn } from '../warnings.js';

/** In seconds. Firefox fails a WAV file for good when it is sought to its very end. */
export const END_MARGIN = 0.01;

/** Chromium gives no media controls to anything shorter, in seconds. */
export const LONGEST_SOUND_EFFECT = 5;

/** Reports a refusal. An AbortError only means that a later command overtook this one. */
export function attempt(request: Promise<unknown> | undefined): void {
  request?.catch((error: Error) => {
    if (error.name !== 'AbortError') warn('media-refused', error);
  });
}

export function play(element: HTMLMediaElement): void {
  // A source that cannot be played is not the browser refusing, and has an error event of its own.
  attempt(element.play()?.catch((error) => element.error ?? Promise.reject(error)));
}

/** A source that failed to load leaves the element unpaused. Firefox plays on through other errors. */
export const isPlaying = ({ paused, error, readyState }: HTMLMediaElement): boolean =>
  !paused && !(error && !readyState);

/** Failed <source> children leave no error on the element. */
export const haveSourcesFailed = (element: HTMLMediaElement): boolean =>
  element.networkState === element.NETWORK_NO_SOURCE && !!element.querySelector('source');

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/** The seekable time that is nearest to `time`, if there is any. */
function nearestSeekable(ranges: TimeRanges, time: number): number | undefined {
  return Array.from({ length: ranges.length }, (_, index) =>
    clamp(time, ranges.start(index), ranges.end(index)),
  ).sort((a, b) => Math.abs(a - time) - Math.abs(b - time))[0];
}

/** A live stream with a finite duration claims that all of that is seekable. It ends where its data does. */
function endOf({ duration, buffered }: HTMLMediaElement): number {
  const isLive = duration >= LIVE_DURATION && Number.isFinite(duration) && buffered.length;
  return isLive ? buffered.end(buffered.length - 1) : duration;
}

export function seek(element: HTMLMediaElement, time: number, isFast?: boolean): void {
  const wanted = clamp(time, 0, endOf(element) - END_MARGIN || time);
  // Before anything has loaded, a seek sets where playback will start.
  const target = element.readyState ? nearestSeekable(element.seekable, wanted) : wanted;
  if (target === undefined || !Number.isFinite(target)) return;
  if (isFast && element.fastSeek && element.readyState) element.fastSeek(target);
  else element.currentTime = target;
}

/** The element's position as `setPositionState` accepts it, or null where it would throw. */
export const positionOf = ({
  duration,
  currentTime,
  playbackRate,
}: HTMLMediaElement): MediaPosition | null =>
  duration >= 0 && playbackRate
    ? { duration, playbackRate, position: clamp(currentTime, 0, duration) }
    : null;

/** The actions that concern one element alone. */
export function playbackHandlers(
  element: HTMLMediaElement,
  defaultOffset = 10,
): MediaActionHandlers {
  const video = element as HTMLVideoElement;
  const canSeek = element.duration !== Number.POSITIVE_INFINITY || element.seekable.length > 0;
  const canFloat =
    video.videoWidth > 0 &&
    !!video.requestPictureInPicture &&
    document.pictureInPictureEnabled &&
    !video.disablePictureInPicture;
  const skip = (direction: number, offset?: number): void =>
    seek(element, element.currentTime + direction * (offset || defaultOffset));
  return {
    seekbackward: canSeek && (({ seekOffset }) => skip(-1, seekOffset)),
    seekforward: canSeek && (({ seekOffset }) => skip(1, seekOffset)),
    seekto: canSeek && (({ seekTime = 0, fastSeek }) => seek(element, seekTime, fastSeek)),
    enterpictureinpicture: canFloat && (() => attempt(video.requestPictureInPicture())),
  };
}

// Starts a source at a time, by a media fragment: https://www.w3.org/TR/media-frags/#naming-time
// A seek at `loadedmetadata` is too late on a busy page, where the first moment is heard. An earlier
// `currentTime` passes to the next source if this one fails. Waiting for `seeked` to play would spare
// Chromium's one stray buffer, but would lose a `pause()` that comes while the file loads.
import { type Lifetime, parseURL } from '../../core/index.js';
import { END_MARGIN, play } from '../session/playback.js';

/** In seconds. Past the end of any file, and still a number that a fragment can hold. */
const LATEST = 1e9;

export interface Source {
  set(src: string, startTime: number): void;
  /** Whether the element has this source, at whatever start time. */
  is(src: string): boolean;
}

export function createSource(element: HTMLMediaElement, lifetime: Lifetime): Source {
  let last: { href: string; withTime: string; startTime: number } | undefined;
  const hrefOf = (src: string): string => parseURL(src, document.baseURI)?.href ?? src;
  /** The page can set a source of its own. */
  const ours = (): typeof last => (last?.withTime === element.src ? last : undefined);

  function set(src: string, startTime: number): void {
    const fragment = `${src.includes('#') ? '&' : '#'}t=${Math.min(startTime, LATEST).toFixed(3)}`;
    element.src = startTime > 0 ? src + fragment : src;
    last = { href: hrefOf(src), withTime: element.src, startTime };
  }

  // By loading again, since a seek would race the browser's own to the very end, where Firefox fails a WAV file.
  lifetime.listen(element, 'loadedmetadata', () => {
    const { duration, paused, playbackRate } = element;
    const source = ours();
    const end = duration - END_MARGIN;
    if (!source || !(source.startTime > end && end > 0)) return;
    set(source.href, end);
    element.playbackRate = playbackRate;
    if (!paused) play(element);
  });

  return { set, is: (src) => hrefOf(src) === (ours()?.href ?? element.src) };
}

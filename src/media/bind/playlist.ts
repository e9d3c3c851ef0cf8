import { callPage, expectArgument, type MediaActionHandlers } from '../../../polyfills/index.js';
import type { Lifetime } from '../../core/index.js';
import { clamp, isPlaying, play, seek } from '../session/playback.js';
import type { BindMediaOptions, MediaBinding, Track } from '../types.js';
import { createSource } from './source.js';
import { createTextTracks } from './text-tracks.js';
import { warn } from './warnings.js';

/** From this many seconds in, "previous" restarts the track. */
const RESTART_AFTER = 3;

interface Playlist extends Pick<MediaBinding, 'playTrack' | 'setTracks'> {
  current(): Track | undefined;
  index(): number;
  handlers(): MediaActionHandlers;
  trackElements(): HTMLTrackElement[];
}

/** `onChange` is told when the actions change, and whether the metadata did too. */
export function createPlaylist(
  element: HTMLMediaElement,
  options: BindMediaOptions,
  lifetime: Lifetime,
  onChange: (hasNewMetadata?: boolean) => void,
): Playlist {
  let tracks: readonly Track[] = [];
  let current: Track | undefined;
  let couldRestart = false;
  let place = -1;
  /** How the current track was reached. */
  let arrival = { step: 1, skipped: 0, hasLoaded: false };
  /** Whether it would be playing, had it not failed. */
  let isWanted = false;
  const source = createSource(element, lifetime);
  const textTracks = createTextTracks(element, options, lifetime);
  const canRestart = (): boolean => element.currentTime > RESTART_AFTER;
  // The same track can be in the list twice, and the app can change its array in place.
  const index = (): number =>
    tracks[place] === current ? place : tracks.indexOf(current as Track);
  const neighbour = (step: number): number =>
    options.loop ? (index() + step + tracks.length) % tracks.length : index() + step;

  function load(
    next: number,
    shouldPlay: boolean,
    { step = 1, skipped = 0, startTime = 0 } = {},
  ): void {
    if (lifetime.isOver) return;
    arrival = { step, skipped, hasLoaded: false };
    isWanted = shouldPlay;
    const track = tracks[next];
    current = track;
    place = next;
    if (track) source.set(track.src, startTime);
    else {
      element.removeAttribute('src');
      element.load();
    }
    textTracks?.load(track);
    if (track && shouldPlay) play(element);
    onChange(true);
    if (track) callPage(() => options.onTrackChange?.(track, next));
  }

  function advance(): void {
    if (current && tracks[neighbour(1)]) load(neighbour(1), true);
  }

  /** A track that loaded, and then lost the network, is not broken: `play` resumes it. */
  function skipIfBroken(): void {
    const { step, skipped, hasLoaded } = arrival;
    const isUndecodable =
      element.error?.code === MediaError.MEDIA_ERR_DECODE && !isPlaying(element);
    if (!element.error || (hasLoaded && !isUndecodable)) return;
    if (skipped + 1 >= tracks.length || !tracks[neighbour(step)]) return;
    load(neighbour(step), isWanted, { step, skipped: skipped + 1 });
  }

  lifetime.listen(element, 'ended', advance);
  lifetime.listen(element, 'loadedmetadata', () => {
    arrival.hasLoaded = true;
  });
  lifetime.listen(element, 'play pause', () => {
    // Chromium pauses an element that fails.
    if (!element.error) isWanted = !element.paused;
  });
  lifetime.listen(element, 'timeupdate', () => {
    if (current && couldRestart !== canRestart()) onChange();
  });
  lifetime.listen(element, 'error', () => {
    if (!current) return;
    warn('track-failed', current.src, `tracks[${index()}]`);
    const failed = current;
    callPage(() => options.onTrackError?.(failed, element.error));
    if (options.skipBroken) skipIfBroken();
  });

  return {
    current: () => current,
    index,
    handlers() {
      couldRestart = canRestart();
      const hasPrevious = (): boolean => !!tracks[neighbour(-1)];
      return {
        nexttrack: !!current && !!tracks[neighbour(1)] && advance,
        previoustrack:
          !!current &&
          (couldRestart || hasPrevious()) &&
          (() =>
            canRestart() || !hasPrevious()
              ? seek(element, 0)
              : load(neighbour(-1), true, { step: -1 })),
      };
    },
    trackElements: () => textTracks?.elements() ?? [],
    playTrack(next, { startTime = 0 } = {}) {
      expectArgument(tracks[next], 'index', 'the place of a track');
      const isNumber = typeof startTime === 'number' && !Number.isNaN(startTime);
      expectArgument(isNumber, 'options.startTime', 'a number');
      load(next, true, { startTime });
    },
    setTracks(next) {
      expectArgument(
        Array.isArray(next) && next.every((track) => typeof track?.src === 'string'),
        'tracks',
        'an array of { src }',
      );
      const before = index();
      const same = next.indexOf(current as Track);
      place = same < 0 ? next.findIndex(({ src }) => source.is(src)) : same;
      tracks = next;
      if (place >= 0) {
        const isFirst = !current;
        const track = next[place] as Track;
        current = track;
        textTracks?.update(track);
        onChange(true);
        if (isFirst) callPage(() => options.onTrackChange?.(track, place));
      } else if (current || next.length) {
        load(next.length ? clamp(before, 0, next.length - 1) : -1, !element.paused);
      }
    },
  };
}

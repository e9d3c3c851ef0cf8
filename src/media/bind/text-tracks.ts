// The `<track>` elements of a playlist's current track, and the user's choice of captions among them.
import { callPage, expectArgument } from '../../../polyfills/index.js';
import type { Lifetime } from '../../core/index.js';
import {
  captionTracks,
  hasTextTracks,
  inLanguageOf,
  isCaptions,
  shownCaptions,
} from '../session/captions.js';
import type { BindMediaOptions, TextTrackSource, Track } from '../types.js';
import { warn } from './warnings.js';

export interface TextTracks {
  elements(): HTMLTrackElement[];
  /** Call it just after the element has been given a new source. */
  load(track: Track | undefined): void;
  /** For the source that the element already has. An equal list changes nothing. */
  update(track: Track): void;
}

function createTrack({
  src,
  kind,
  srclang,
  label,
  default: isDefault,
}: TextTrackSource): HTMLTrackElement {
  const element = document.createElement('track');
  for (const [name, value] of Object.entries({ src, kind, srclang, label })) {
    if (value) element.setAttribute(name, value);
  }
  element.default = !!isDefault;
  // The reader of chapters reports its own failure.
  if (kind !== 'chapters') element.onerror = () => warn('text-track-failed', element.src);
  return element;
}

/** A mistake of the app's is reported, and the video plays on. */
function sourcesOf(
  track: Track | undefined,
  options: BindMediaOptions,
): readonly TextTrackSource[] {
  let sources: readonly TextTrackSource[] = [];
  callPage(() => {
    const given = (track && options.textTracks?.(track)) ?? [];
    const isValid = Array.isArray(given) && given.every((each) => typeof each?.src === 'string');
    expectArgument(isValid, 'The result of options.textTracks', 'an array of { src, kind }');
    sources = given;
  });
  return sources;
}

export function createTextTracks(
  element: HTMLMediaElement,
  options: BindMediaOptions,
  lifetime: Lifetime,
): TextTracks | undefined {
  if (!options.textTracks || !hasTextTracks()) return undefined;
  let own: HTMLTrackElement[] = [];
  let ownAsText = '[]';
  /** Nothing until the user has chosen. It outlasts videos that lack the language. */
  let choice: TextTrack | 'off' | undefined;
  let lastSeen: TextTrack | undefined;
  /** Until `applyChoice`, what shows is the browser's own pick among the new tracks. */
  let isPending = false;
  /** What showed of the page's own. WebKit turns that off as it picks. */
  let pagesShown: TextTrack | undefined;

  function noteChoice(): void {
    const shown = shownCaptions(element);
    if (!isPending && shown !== lastSeen) choice = shown ?? 'off';
    lastSeen = shown;
  }

  function captionsToShow(): TextTrack | undefined {
    const ours = own.filter(({ track }) => isCaptions(track));
    const tracks = ours.map(({ track }) => track);
    const showing = captionTracks(element).filter(({ mode }) => mode === 'showing');
    if (choice === 'off' || showing.some((track) => !tracks.includes(track))) return undefined;
    // Without a choice, the browser may have picked one by the user's settings.
    const preferred = choice ? inLanguageOf(choice, tracks) : showing[0];
    return preferred ?? ours.find((each) => each.default)?.track;
  }

  function applyChoice(): void {
    if (pagesShown) pagesShown.mode = 'showing';
    const chosen = captionsToShow();
    for (const { track, default: isDefault } of own) {
      if (isCaptions(track)) track.mode = track === chosen ? 'showing' : 'disabled';
      else track.mode = isDefault ? 'hidden' : 'disabled';
    }
    lastSeen = shownCaptions(element);
    isPending = false;
  }

  function replace(sources: readonly TextTrackSource[]): void {
    noteChoice();
    for (const each of own) {
      each.onerror = null;
      // Or its last cue can stay on screen.
      each.track.mode = 'disabled';
      each.remove();
    }
    if (!isPending) pagesShown = shownCaptions(element);
    own = sources.map(createTrack);
    ownAsText = JSON.stringify(sources);
    element.append(...own);
    lastSeen = shownCaptions(element);
  }

  lifetime.listen(element.textTracks, 'change', noteChoice);
  lifetime.listen(element, 'loadstart', () => isPending && applyChoice());
  lifetime.add(() => replace([]));

  // Chromium and WebKit pick among new tracks in a later task, over whatever a script has set.
  return {
    elements: () => own,
    load(track) {
      replace(sourcesOf(track, options));
      // Their pick comes before `loadstart`.
      isPending ||= own.length > 0;
    },
    update(current) {
      const sources = sourcesOf(current, options);
      if (lifetime.isOver || JSON.stringify(sources) === ownAsText) return;
      replace(sources);
      // They leave tracks whose modes have all been changed. That costs a download of each file.
      for (const { track } of own) track.mode = 'hidden';
      applyChoice();
    },
  };
}

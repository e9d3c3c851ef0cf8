// Reads chapters from an element's `kind="chapters"` track.
import type { Chapter } from '../../../polyfills/index.js';
import { createLifetime, type Lifetime } from '../../core/index.js';
import { hasTextTracks, shownCaptions } from '../session/captions.js';
import { warn } from './warnings.js';

function chaptersOf({ cues }: TextTrack): Chapter[] {
  return Array.from(cues ?? [], (cue) => ({
    title: (cue as Partial<VTTCue>).getCueAsHTML?.().textContent ?? '',
    startTime: Math.max(cue.startTime, 0),
    artwork: [],
  }));
}

/** Of several, the one in the language of the captions, else the default, else the page's language. */
function chooseFile(
  files: HTMLTrackElement[],
  element: HTMLMediaElement,
): HTMLTrackElement | undefined {
  const inLanguage = (language?: string): HTMLTrackElement | undefined =>
    files.find(({ srclang }) => language && srclang.split('-')[0] === language.split('-')[0]);
  return (
    inLanguage(shownCaptions(element)?.language) ??
    files.find((file) => file.default) ??
    inLanguage(document.documentElement.lang) ??
    files[0]
  );
}

/** The browser loads only a track that is enabled. Enabling a copy leaves the page's own as it is. */
function readCopy(
  element: HTMLMediaElement,
  src: string,
  reading: Lifetime,
  onRead: (chapters: Chapter[]) => void,
): void {
  const holder = document.createElement('video');
  const copy = holder.appendChild(document.createElement('track'));
  holder.crossOrigin = element.crossOrigin;
  Object.assign(copy, { kind: 'chapters', src });
  copy.track.mode = 'hidden';
  reading.listen(copy, 'load', () => onRead(chaptersOf(copy.track)));
  reading.listen(copy, 'error', () => warn('text-track-failed', src));
}

/** Tells of the chapters as they change. `ownTracks` win over the page's. The result looks at once. */
export function watchChapters(
  element: HTMLMediaElement,
  lifetime: Lifetime,
  ownTracks: () => HTMLTrackElement[],
  onChange: (chapters: Chapter[]) => void,
): () => void {
  if (!hasTextTracks()) return () => {};
  let source: string | TextTrack | undefined;
  let reading: Lifetime | undefined;

  function findSource(): typeof source {
    for (const tracks of [ownTracks(), Array.from(element.querySelectorAll('track'))]) {
      const files = tracks.filter(({ kind, src }) => kind === 'chapters' && src);
      if (files.length) return chooseFile(files, element)?.src;
    }
    // From `addTextTrack`, or from inside the media file.
    return Array.from(element.textTracks).find(({ kind }) => kind === 'chapters');
  }

  function check(): void {
    const next = findSource();
    if (lifetime.isOver || next === source) return;
    source = next;
    reading?.dispose();
    reading = createLifetime();
    onChange(typeof source === 'object' ? chaptersOf(source) : []);
    if (typeof source === 'string') readCopy(element, source, reading, onChange);
  }

  const observer = new MutationObserver(check);
  observer.observe(element, { subtree: true, childList: true, attributeFilter: ['src', 'kind'] });
  lifetime.listen(element.textTracks, 'addtrack removetrack change', check);
  lifetime.add(() => {
    observer.disconnect();
    reading?.dispose();
  });
  return check;
}

import { parseURL, preferredColorScheme } from '../../core/index.js';
import { type Image, rankImages } from '../../image/index.js';
import { manifestIcons } from '../../manifest/index.js';
import type { Metadata } from '../types.js';
import { warn } from '../warnings.js';
import { mediaState, type Player } from './players.js';

/** The size that Chromium and WebKit aim for. Firefox, and WebKit before 2024, take the first. */
const ARTWORK_SIZE = 512;

function bestFirst(artwork: readonly Image[] | undefined, path: string): Image[] {
  const images: Image[] = [].concat((artwork ?? []) as never);
  const ranked = rankImages(
    images.filter(
      (image) => typeof image?.src === 'string' && parseURL(image.src, document.baseURI),
    ),
    { size: ARTWORK_SIZE, colorScheme: preferredColorScheme() },
  );
  images.forEach((image, index) => {
    if (!ranked.includes(image)) warn('invalid-artwork', undefined, `${path}[${index}]`);
  });
  return ranked;
}

export const textOf = ({ title, artist, album, artwork }: MediaMetadata): string =>
  JSON.stringify([title, artist, album, artwork]);

/** Whether the session has metadata that the app set, or has edited since we set it. */
export function isAppMetadata(): boolean {
  const { metadata } = navigator.mediaSession;
  const { published } = mediaState();
  return !!metadata && (metadata !== published?.metadata || textOf(metadata) !== published.text);
}

async function addManifestIcons(metadata: MediaMetadata): Promise<void> {
  const icons = await manifestIcons();
  // Only this object changes, so a slow manifest cannot land on a later track.
  if (!icons.length || metadata.artwork.length) return;
  const { published } = mediaState();
  const isUnedited = published?.metadata === metadata && published.text === textOf(metadata);
  metadata.artwork = rankImages(icons, { size: ARTWORK_SIZE, ties: 'last' });
  if (isUnedited) published.text = textOf(metadata);
}

/** Metadata that never throws: what is bad is dropped, and what is missing comes from the page. */
function createMetadata({ element, chapters }: Player, given: Metadata = {}): MediaMetadata {
  const { poster } = element as HTMLVideoElement;
  const artwork = bestFirst(given.artwork, 'artwork');
  const chapterInfo: NonNullable<MediaMetadataInit['chapterInfo']> = [];
  Array.from(given.chapterInfo ?? []).forEach((chapter, index) => {
    const path = `chapterInfo[${index}]`;
    const startTime = Number(chapter ? (chapter.startTime ?? 0) : -1);
    if (!(startTime >= 0 && Number.isFinite(startTime))) warn('invalid-chapter', undefined, path);
    else
      chapterInfo.push({
        title: chapter.title,
        startTime,
        artwork: bestFirst(chapter.artwork, `${path}.artwork`),
      });
  });
  const metadata = new MediaMetadata({
    title: given.title ?? (element.title || element.getAttribute('aria-label') || document.title),
    artist: given.artist ?? '',
    album: given.album ?? '',
    artwork: artwork.length || !poster ? artwork : bestFirst([{ src: poster }], 'poster'),
    chapterInfo: chapterInfo.length ? chapterInfo : chapters,
  });
  if (!metadata.artwork.length) addManifestIcons(metadata);
  return metadata;
}

/** Describes the owner, or nothing. The app's metadata gives way only to what it gave `bindMedia`. */
export function publishMetadata(owner: Player | undefined): void {
  const given = owner?.metadata();
  if (!given && isAppMetadata()) return;
  const metadata = owner ? createMetadata(owner, given) : null;
  mediaState().published = metadata ? { metadata, text: textOf(metadata) } : undefined;
  navigator.mediaSession.metadata = metadata;
}

// Which captions an element shows.
import type { Player } from './players.js';

/** jsdom, where apps test their components, has none. */
export const hasTextTracks = (): boolean => !!window.TextTrack;

export const isCaptions = ({ kind }: TextTrack): boolean =>
  kind === 'captions' || kind === 'subtitles';

export const captionTracks = ({ textTracks }: HTMLMediaElement): TextTrack[] =>
  Array.from(textTracks).filter(isCaptions);

export const shownCaptions = (element: HTMLMediaElement): TextTrack | undefined =>
  captionTracks(element).find(({ mode }) => mode === 'showing');

/** The one of `tracks` that is in the language of `model`, which may belong to an earlier video. */
export function inLanguageOf(
  model: TextTrack | undefined,
  tracks: TextTrack[],
): TextTrack | undefined {
  const same = tracks.filter(({ language }) => language === model?.language);
  return same.find(({ label }) => label === model?.label) ?? same[0];
}

/** Shows one track alone, or none. */
export function showCaptions(player: Player, chosen?: TextTrack): void {
  for (const track of captionTracks(player.element)) {
    if (track === chosen) track.mode = 'showing';
    else if (track.mode === 'showing') {
      track.mode = 'disabled';
      player.lastCaptions = track;
    }
  }
}

export function toggleCaptions(player: Player): void {
  const tracks = captionTracks(player.element);
  if (shownCaptions(player.element)) showCaptions(player);
  else showCaptions(player, inLanguageOf(player.lastCaptions, tracks) ?? tracks[0]);
}

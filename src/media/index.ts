export { bindMedia } from './bind/bind-media.js';
export { type BindSlidesOptions, bindSlides, type SlidesBinding } from './bind/bind-slides.js';
export { canGoFullscreen, playerAround, toggleFullscreen } from './keys/element-commands.js';
export { adoptMedia } from './session/adopt-media.js';
export {
  captionTracks,
  hasTextTracks,
  showCaptions,
  shownCaptions,
  toggleCaptions,
} from './session/captions.js';
export {
  controlledElement,
  controlledPlayer,
  hasTrackFailed,
} from './session/controlled-element.js';
export { clamp } from './session/playback.js';
export type { Player } from './session/players.js';
export { setRate } from './session/set-rate.js';
export {
  type MediaSessionSnapshot,
  readMediaSession,
  watchMediaSession,
} from './session/watch-media-session.js';
export type * from './types.js';

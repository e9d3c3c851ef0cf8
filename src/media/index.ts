export { bindMedia } from './bind/bind-media.js';
export { type BindSlidesOptions, bindSlides, type SlidesBinding } from './bind/bind-slides.js';
export { adoptMedia } from './session/adopt-media.js';
export { clamp } from './session/playback.js';
export {
  type MediaSessionSnapshot,
  readMediaSession,
  watchMediaSession,
} from './session/watch-media-session.js';
export type * from './types.js';

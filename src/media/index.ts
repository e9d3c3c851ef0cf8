export { adoptMedia } from './adopt-media.js';
export { bindMedia } from './bind-media.js';
export { type BindSlidesOptions, bindSlides, type SlidesBinding } from './bind-slides.js';
export { clamp } from './playback.js';
export type * from './types.js';
export {
  type MediaSessionSnapshot,
  readMediaSession,
  watchMediaSession,
} from './watch-media-session.js';

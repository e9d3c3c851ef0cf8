export { bindMedia } from './bind/bind-media.js';
export { type BindSlidesOptions, bindSlides, type SlidesBinding } from './bind/bind-slides.js';
export { adoptMedia } from './session/adopt-media.js';
export { controlledElement, hasTrackFailed } from './session/controlled-element.js';
export { clamp } from './session/playback.js';
export { setRate } from './session/set-rate.js';
export {
  type MediaSessionSnapshot,
  readMediaSession,
  watchMediaSession,
} from './session/watch-media-session.js';
export type * from './types.js';

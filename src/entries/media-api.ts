export {
  type MediaAction,
  type MediaActionDetails,
  runMediaAction,
} from '../../polyfills/index.js';
export {
  type BindMediaOptions,
  type BindSlidesOptions,
  bindMedia,
  bindSlides,
  type MediaBinding,
  type MediaSessionSnapshot,
  type Metadata,
  type SlidesBinding,
  type TextTrackSource,
  type Track,
  watchMediaSession,
} from '../media/index.js';

import { install } from '../install.js';
import { bindKeys } from '../keys/index.js';
import {
  bindMediaLater,
  bindSlidesLater,
  runMediaActionLater,
  watchMediaSessionLater,
} from '../media/index.js';
import { support } from '../support.js';

Object.assign(window, {
  PwaShim: {
    install,
    support,
    bindKeys,
    bindMedia: bindMediaLater,
    bindSlides: bindSlidesLater,
    runMediaAction: runMediaActionLater,
    watchMediaSession: watchMediaSessionLater,
    // The full script may be on the page too, and must keep its exports.
    ...Reflect.get(window, 'PwaShim'),
  },
});
if (!document.currentScript?.hasAttribute('data-manual')) install();

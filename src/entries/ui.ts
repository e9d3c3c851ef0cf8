import { defineElements } from '../ui/index.js';
import { defineDropOverlay, defineHeldSaves } from '../ui/plain/index.js';

export { PwaKeyHelp, PwaNowPlaying, PwaShortcuts, type Strings } from '../ui/index.js';
export { PwaDropOverlay } from '../ui/plain/index.js';

defineDropOverlay();
defineHeldSaves();
defineElements();

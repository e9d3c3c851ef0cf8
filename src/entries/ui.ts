import { defineElements } from '../ui/index.js';

export {
  PwaDropOverlay,
  PwaKeyHelp,
  PwaNowPlaying,
  PwaShortcuts,
  type Strings,
} from '../ui/index.js';

defineElements();

import type { PwaNowPlaying } from './now-playing/pwa-now-playing.js';
import type { PwaDropOverlay, PwaHeldSaves } from './plain/index.js';
import type { PwaKeyHelp } from './pwa-key-help.js';
import type { PwaShortcuts } from './pwa-shortcuts.js';
import type { Strings } from './strings.js';

export interface Elements {
  'pwa-shortcuts': PwaShortcuts;
  'pwa-now-playing': PwaNowPlaying;
  'pwa-key-help': PwaKeyHelp;
  'pwa-drop-overlay': PwaDropOverlay;
  'pwa-held-saves': PwaHeldSaves;
}

interface Translatable {
  /** Replaces any of the English text. */
  strings?: Strings | null;
}

/** What a framework's template can give each element. */
export interface ElementProps {
  'pwa-shortcuts': Translatable & {
    /** The most shortcuts to list. */
    max?: number | `${number}` | null;
  };
  'pwa-now-playing': Translatable;
  'pwa-key-help': Translatable;
  'pwa-drop-overlay': Translatable;
  'pwa-held-saves': Translatable;
}

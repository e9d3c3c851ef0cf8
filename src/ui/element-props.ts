import type {} from './plain/index.js';
import type { Strings } from './strings.js';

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
}

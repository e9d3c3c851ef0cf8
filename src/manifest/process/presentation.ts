import { canonicalLanguage } from '../resolve/match-language.js';
import type { Colors } from '../types.js';
import { oneOf, type Reader, refine, type Shape, text } from './readers.js';

export const DISPLAY_MODES = ['fullscreen', 'standalone', 'minimal-ui', 'browser'] as const;

export const direction = oneOf('ltr', 'rtl', 'auto');

/** A structurally valid tag, as it was written. */
export const language = refine(text, (tag, path, { warn }) =>
  canonicalLanguage(tag) ? tag : warn('invalid-language', path, tag),
);

export const TEXT_MEMBERS = { name: text, short_name: text, description: text };

const color: Reader<string> = refine(text, (value, path, { isColor, warn }) =>
  isColor(value) ? value : warn('invalid-color', path, value),
);

export const COLOR_MEMBERS: Shape<Colors> = { theme_color: color, background_color: color };

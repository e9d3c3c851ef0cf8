// Only `bindMedia` gives these, so the media script goes without them.
import { createWarn, quote, type Wording } from '../../core/index.js';

export const WORDING = {
  'track-failed': (src) =>
    `${quote(src)} did not load, or broke off. Check its URL, its format and the network.`,
  'text-track-failed': (src) =>
    `${quote(src)} did not load. Check that it is WebVTT. From another origin, it needs CORS and "crossorigin" on the media element.`,
} satisfies Wording;

export const warn = /* @__PURE__ */ createWarn(WORDING);

import { createWarn, type Wording } from '../core/index.js';

export const WORDING = {
  'invalid-artwork': () =>
    'Dropped. Give it a "src" that is a URL, and a type that browsers can show.',
  'invalid-chapter': () => 'Dropped. Give it a "startTime" of 0 or more seconds.',
  'media-refused': (error) =>
    `The browser refused (${error}). Playback, full screen and picture-in-picture can need a click first.`,
} satisfies Wording;

export const warn = /* @__PURE__ */ createWarn(WORDING);

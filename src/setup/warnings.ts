import { createWarn, type Wording } from '../core/index.js';

export const WORDING = {
  'options-ignored': (names) =>
    `install() had already run, so ${names} had no effect. Import install from "pwa-shim" in place of "pwa-shim/auto", or give the tag data-manual.`,
  'browser-too-old': (what) =>
    `This browser is too old for ${what}. The keys and the rest of the library still work.`,
  'part-failed': (cause) =>
    `${cause}. Serve that file and allow it in the CSP, or give it a script tag of its own.`,
} satisfies Wording;

export const warn = /* @__PURE__ */ createWarn(WORDING);

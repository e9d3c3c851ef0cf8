import { createWarn, quote, storageUnavailable, type Wording } from '../core/index.js';
import { manifestMissing, outOfScope } from '../manifest/index.js';

export const WORDING = {
  'unknown-shortcut': (name) =>
    `The manifest has no shortcut ${quote(name)}. Give its name or its url.`,
  'too-many-files': (count) => `${count} files were refused. Open at most 10,000 at once.`,
  'navigation-failed': (error) =>
    `The launch could not navigate (${error}), and is delivered in place.`,
  'protocol-not-registered': (scheme) =>
    `The browser would not register ${quote(scheme)}. That needs registerProtocolHandler and HTTPS. Links in the page still work.`,
  'share-failed': (cause) => `A share was not delivered: ${cause}.`,
  'share-empty': () =>
    'A share came with no text and no files. Check that params in handleShares has the same names as in the manifest.',
  'launch-lost': (cause) => `A launch from another page was not delivered: ${cause}.`,
  'manifest-missing': manifestMissing,
  'out-of-scope': outOfScope,
  'storage-unavailable': storageUnavailable,
} satisfies Wording;

export const warn = /* @__PURE__ */ createWarn(WORDING);

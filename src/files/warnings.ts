import { createWarn, type Wording } from '../core/index.js';

export const WORDING = {
  'file-not-kept': (cause) =>
    `A file could not be kept (${cause}), so its handle lasts only for this page.`,
  'handle-not-kept': (isKeeping) =>
    `A handle was stored or posted, but only its kind and name can be. ${
      isKeeping
        ? 'It has no copy: it is over the cap, is in skip, or could not be kept. Check it'
        : 'Turn on keepFiles (data-keep-files on the tag), and check it'
    } with canStoreHandle().`,
  'storage-unavailable': (error) =>
    `Storage is blocked, full or hanging (${error}), so a save is downloaded at once, and is offered again only on this page.`,
} satisfies Wording;

export const warn = /* @__PURE__ */ createWarn(WORDING);

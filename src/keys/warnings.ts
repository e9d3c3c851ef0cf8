import { createWarn, storageUnavailable, type Wording } from '../core/index.js';

export const WORDING = {
  'storage-unavailable': storageUnavailable,
} satisfies Wording;

export const warn = /* @__PURE__ */ createWarn(WORDING);

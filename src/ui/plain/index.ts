// What needs no Lit, and so is in the main script.

export type { HeldSavesDetail, NoticeContent, NoticeRow, NoticeSaves } from './held-content.js';
export { createHeldNotice, type ShowNotice } from './held-notice.js';
export { OVERLAY_ICONS } from './overlay-view.js';
export { followPageScheme, schemeOf } from './page-scheme.js';
export { defineDropOverlay, OVERLAY_EVENTS, PwaDropOverlay } from './pwa-drop-overlay.js';
export { defineHeldSaves, type PwaHeldSaves } from './pwa-held-saves.js';
export { raise } from './raise.js';
export { fillIn, HELD_TEXT, OVERLAY_TEXT } from './text.js';
export { theme } from './theme.js';

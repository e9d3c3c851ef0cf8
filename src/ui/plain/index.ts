// What needs no Lit, and so is in the main script.

export { OVERLAY_ICONS } from './overlay-view.js';
export { defineDropOverlay, OVERLAY_EVENTS, PwaDropOverlay } from './pwa-drop-overlay.js';
export { raise } from './raise.js';
export { fillIn, OVERLAY_TEXT } from './text.js';
export { THEME } from './theme.js';

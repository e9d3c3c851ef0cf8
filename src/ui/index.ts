export { defineElements } from './define-elements.js';
export type { ElementProps, Elements } from './element-props.js';
export { PwaKeyHelp } from './pwa-key-help.js';
export { PwaNowPlaying } from './pwa-now-playing.js';
export { PwaShortcuts } from './pwa-shortcuts.js';
export type { Strings } from './strings.js';

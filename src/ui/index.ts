export { defineElements } from './define-elements.js';
export type { ElementProps, Elements } from './element-props.js';
export { PwaNowPlaying } from './now-playing/pwa-now-playing.js';
export { PwaKeyHelp } from './pwa-key-help.js';
export { PwaShortcuts } from './pwa-shortcuts.js';
export type { Strings } from './strings.js';

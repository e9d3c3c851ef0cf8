export { startApp } from './app.js';
export {
  canRunLit,
  loadElementsWhenUsed,
  provideDropOverlay,
  showKeyHelp,
  warnOfExtra,
} from './elements.js';
export type { Extras } from './extras.js';
export { followKeys } from './keys.js';
export { scriptExtras } from './script-extras.js';

export { attachPwa } from './attach-pwa.js';
export type * from './types.js';

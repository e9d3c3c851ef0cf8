export { type AttachOptions, attachPwa, type PwaApp } from './attach-pwa.js';
export type { FileToOpen } from './read-files.js';

export type { InstallMediaOptions, Shim } from '../setup/index.js';
export { installMedia } from './install-media.js';
export * from './media-features.js';

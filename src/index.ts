export type { Disposable, Warning } from './core/index.js';
export * from './entries/image.js';
export * from './entries/keys.js';
export * from './entries/launch.js';
export * from './entries/manifest.js';
export * from './entries/media.js';
export * from './entries/polyfills.js';
export { type InstallOptions, install, type Shim } from './install.js';
export { type SupportLevel, support } from './support.js';

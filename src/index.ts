export { installPointerCapture, installPointerEvents } from '../polyfills/index.js';
export type { Disposable, Warning } from './core/index.js';
export * from './entries/features.js';
export { install } from './entries/install.js';
export type { InstallOptions, Shim } from './setup/index.js';
export type { SupportLevel } from './support.js';

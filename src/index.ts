import { installPointerEvents } from '../polyfills/index.js';
import type { WithUsing } from './core/index.js';
import { defineElements } from './entries/import-elements.js';
import { type InstallOptions, installAll, type Shim } from './setup/index.js';

export { installPointerCapture } from '../polyfills/index.js';
export type { Disposable, PwaDisposable, Warning } from './core/index.js';
export * from './entries/common-api.js';
export type { SupportLevel } from './support.js';
export { type InstallOptions, installPointerEvents, type Shim };

/**
 * Sets up every feature. `launchQueue` and the media session are there when it returns. Until that
 * is disposed, a further call returns the same shim, and of its options only `onWarning` counts.
 */
export function install(options?: InstallOptions): Shim & WithUsing {
  return installAll({ installPointerEvents, defineElements }, options);
}

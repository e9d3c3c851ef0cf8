import { installPointerEvents } from '../../polyfills/index.js';
import { installWith } from '../install.js';
import type { InstallOptions, Shim } from '../setup/index.js';
import { defineElements } from './import-elements.js';

/**
 * Sets up every feature. `launchQueue` and the media session are there when it returns. Until that
 * is disposed, a further call returns the same shim, and of its options only `onWarning` counts.
 */
export function install(options?: InstallOptions): Shim {
  return installWith({ installPointerEvents, defineElements }, options);
}

import { installPointerEvents } from '../../polyfills/index.js';
import { type InstallOptions, installWith, type Shim } from '../install.js';

async function defineElements(): Promise<void> {
  const ui = await import('../ui/index.js');
  ui.defineElements();
}

/**
 * Sets up every feature. `launchQueue` and the media session are there when it returns. Until that
 * is disposed, a further call returns the same shim, and of its options only `onWarning` counts.
 */
export function install(options?: InstallOptions): Shim {
  return installWith({ installPointerEvents, defineElements }, options);
}

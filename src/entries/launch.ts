import type { WithUsing } from '../core/index.js';
import { startKeepingFiles } from '../files/index.js';
import {
  type InstallLaunchOptions,
  installFeatures,
  launchFeature,
  type Shim,
} from '../setup/index.js';
import { defineElements } from './import-elements.js';

export * from './launch-api.js';
export type { InstallLaunchOptions, Shim };

/** Sets up the manifest, `launchQueue`, drops, links, shares and the overlay. Until that is disposed, a further call returns the same shim. */
export function installLaunch(options?: InstallLaunchOptions): Shim & WithUsing {
  return installFeatures([launchFeature({ defineElements, startKeepingFiles })], options);
}

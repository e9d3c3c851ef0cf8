import { type InstallLaunchOptions, installJob, launchJob, type Shim } from '../setup/index.js';
import { defineElements } from './import-elements.js';

/** Sets up the manifest, `launchQueue`, drops, links, shares and the overlay. Until that is disposed, a further call returns the same shim. */
export function installLaunch(options?: InstallLaunchOptions): Shim {
  return installJob(launchJob(defineElements), options);
}

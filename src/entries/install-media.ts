import { type InstallMediaOptions, installJob, mediaJob, type Shim } from '../setup/index.js';
import { defineElements } from './import-elements.js';

/** Sets up Media Session, the media keys, the user's remaps and `?`. Until that is disposed, a further call returns the same shim. */
export function installMedia(options?: InstallMediaOptions): Shim {
  return installJob(mediaJob(defineElements), options);
}

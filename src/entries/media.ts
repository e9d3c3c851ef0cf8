import type { WithUsing } from '../core/index.js';
import {
  type InstallMediaOptions,
  installFeatures,
  mediaFeature,
  type Shim,
} from '../setup/index.js';
import { defineElements } from './import-elements.js';

export * from './media-api.js';
export type { InstallMediaOptions, Shim };

/** Sets up Media Session, the media keys, the user's remaps and `?`. Until that is disposed, a further call returns the same shim. */
export function installMedia(options?: InstallMediaOptions): Shim & WithUsing {
  return installFeatures([mediaFeature(defineElements)], options);
}

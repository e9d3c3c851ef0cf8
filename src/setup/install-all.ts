import type { WithUsing } from '../core/index.js';
import { loadKeyChoices } from '../keys/index.js';
import { LAUNCHER_PARTS } from '../launch/index.js';
import { type DefineElements, warnOfExtra } from './elements.js';
import { installFeatures, nothingRead } from './install-features.js';
import { launchFeature } from './launch-feature.js';
import { mediaFeature } from './media-feature.js';
import type { Feature, InstallOptions, Shim } from './types.js';

/** The only two pieces of code that load on demand. */
interface Loaders {
  defineElements: DefineElements;
  /** Resolves once Pointer Events and capture work, and rejects if their code cannot be loaded. */
  installPointerEvents(): Promise<void>;
}

const pointerFeature = ({ installPointerEvents }: Loaders): Feature => ({
  name: 'install-pointer',
  options: ['pointer'],
  start(_lifetime, { pointer }) {
    const installing = pointer !== false && installPointerEvents().catch(warnOfExtra);
    const ready = Promise.resolve(installing).then(nothingRead);
    return () => ready;
  },
});

export function installAll(loaders: Loaders, options?: InstallOptions): Shim & WithUsing {
  const media = mediaFeature(loaders.defineElements, loadKeyChoices);
  const launch = launchFeature({ ...loaders, ...LAUNCHER_PARTS });
  return installFeatures([pointerFeature(loaders), media, launch], options, 'install');
}

/** For an entry that takes no options, and so needs no code for kept files or for the app's keys. */
export function installDefaults(loaders: Loaders): void {
  const media = mediaFeature(loaders.defineElements);
  installFeatures([pointerFeature(loaders), media, launchFeature(loaders)], {}, 'install');
}

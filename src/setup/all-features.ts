import { loadKeyChoices } from '../keys/index.js';
import { withShortcutKeys } from '../launch/index.js';
import { type DefineElements, warnOfExtra } from './elements.js';
import { nothingRead } from './install-features.js';
import { launchFeature } from './launch-feature.js';
import { mediaFeature } from './media-feature.js';
import type { Feature } from './types.js';

/** Resolves once Pointer Events and capture work, and rejects if their code cannot be loaded. */
type InstallPointerEvents = () => Promise<void>;

/** Only the whole library has this feature, so its slot is the one that stands for the whole. */
const pointerFeature = (installPointerEvents: InstallPointerEvents): Feature => ({
  name: 'install',
  options: ['pointer'],
  start(_lifetime, { pointer }) {
    const installing = pointer !== false && installPointerEvents().catch(warnOfExtra);
    const ready = Promise.resolve(installing).then(nothingRead);
    return () => ready;
  },
});

/** What `install()` starts. Its arguments get the only two pieces of code that load on demand. */
export const allFeatures = (
  installPointerEvents: InstallPointerEvents,
  defineElements: DefineElements,
): Feature[] => [
  pointerFeature(installPointerEvents),
  mediaFeature(defineElements, loadKeyChoices),
  launchFeature(defineElements, withShortcutKeys),
];

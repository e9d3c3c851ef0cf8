// The whole library: both jobs, the pointer polyfill, and what needs the code of both jobs.
import { loadKeyChoices } from './keys/index.js';
import { withShortcutKeys } from './launch/index.js';
import {
  type DefineElements,
  type InstallOptions,
  installJob,
  type Job,
  launchJob,
  mediaJob,
  type Shim,
  WHOLE_LIBRARY,
  warnOfExtra,
} from './setup/index.js';

/** How to get the only two pieces of code that are loaded on demand. Each rejects if it cannot. */
export interface Extras {
  /** Resolves once Pointer Events and capture work. */
  installPointerEvents(): Promise<void>;
  defineElements: DefineElements;
}

const wholeLibrary = ({ installPointerEvents, defineElements }: Extras): Job => ({
  name: WHOLE_LIBRARY,
  options: ['pointer', 'media', 'keys', 'manifest', 'launch', 'ui'],
  start(lifetime, { onWarning: _, ...options }) {
    const pointer = options.pointer !== false && installPointerEvents().catch(warnOfExtra);
    const media = installJob(mediaJob(defineElements, loadKeyChoices), options);
    const launch = installJob(launchJob(defineElements, withShortcutKeys), options);
    lifetime.add(media.dispose);
    lifetime.add(launch.dispose);

    // The same promise each time, until the manifest changes.
    const withPointer = new WeakMap<object, Shim['ready']>();
    return () => {
      const { ready } = launch;
      if (!withPointer.has(ready))
        withPointer.set(
          ready,
          Promise.resolve(pointer).then(() => ready),
        );
      return withPointer.get(ready) ?? ready;
    };
  },
});

/** `install`, for whichever way the extras are loaded. */
export function installWith(extras: Extras, options?: InstallOptions): Shim {
  return installJob(wholeLibrary(extras), options);
}

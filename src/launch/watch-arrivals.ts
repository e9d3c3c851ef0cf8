import { queueState } from '../../polyfills/index.js';
import { type Lifetime, warnOfPart } from '../core/index.js';
import type { Manifest } from '../manifest/index.js';
import { LAUNCH_STORAGE } from './storage-names.js';

export type LaunchPart = typeof import('./launch.part.js');

let loading: Promise<LaunchPart | undefined> | undefined;

/** Once loaded it answers in a microtask, so the user's click still counts for what follows. */
export function loadLaunchPart(): Promise<LaunchPart | undefined> {
  loading ||= import('./launch.part.js').catch((error) => {
    loading = undefined;
    return warnOfPart(error);
  });
  return loading;
}

/** Loads the code that receives a launch, on the pages that may have been opened by one. */
export function watchArrivals(lifetime: Lifetime, manifest: Manifest | null): Promise<void> {
  const { openedAt = '' } = queueState();
  const isAtHandler = manifest?.protocol_handlers.some(({ url }) =>
    openedAt.startsWith(url.split('%s')[0] as string),
  );
  async function check(): Promise<void> {
    try {
      if (isAtHandler || sessionStorage.getItem(LAUNCH_STORAGE)) {
        const part = await loadLaunchPart();
        if (part && !lifetime.isOver) await part.receiveLaunches(manifest);
      }
    } catch {
      // Where storage is blocked, nothing can be waiting.
    }
  }
  lifetime.listen(window, 'pageshow', (event: PageTransitionEvent) => event.persisted && check());
  return check();
}

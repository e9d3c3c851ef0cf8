// Puts a test's launch in the queue, once. Files cross a navigation through Node, not through storage.
import { withStorage } from '../../core/index.js';
import { arrivalState, deliver } from '../../launch/index.js';
import type { Agent } from '../protocol.js';
import { filesOf, settings } from './state.js';

/** In `sessionStorage`, for the tab's next page: the test is about to bring it a launch, or has. */
const COMING = 'pwa-shim-test-coming';
const TAKEN = 'pwa-shim-test-taken';
const COLD_START = 'pwa-shim-test-cold-start';

export const announceLaunch = (): void => withStorage((storage) => storage.setItem(COMING, 'yes'));

const endAnnouncement = (): void => withStorage((storage) => storage.removeItem(COMING));

/** The library must not make a launch of its own out of the test's visit to a handler's URL. */
export function expectLaunch(): void {
  if (window !== window.top) return;
  const { coldStart } = settings;
  withStorage((storage) => {
    // A cold start has no earlier page to announce it.
    if (coldStart?.origin === location.origin && !storage.getItem(COLD_START + coldStart.id)) {
      storage.setItem(COLD_START + coldStart.id, 'yes');
      announceLaunch();
    }
    if (storage.getItem(COMING)) arrivalState().isSettled = true;
  });
}

export function createDeliveries(): Pick<Agent, 'deliver' | 'hasDelivery' | 'endDelivery'> {
  /** For each delivery to this document, how many of its launches still wait. */
  const waiting = new Map<string, number>();
  const withdrawn = new Set<string>();
  const wasTakenBefore = (id: string): boolean =>
    withStorage((storage) => storage.getItem(TAKEN)) === id;

  return {
    hasDelivery: (id) => waiting.has(id) || wasTakenBefore(id),
    endDelivery({ id, withdraw }) {
      if (withdraw) withdrawn.add(id);
      endAnnouncement();
    },
    deliver({ id, launches }) {
      if (waiting.has(id)) return waiting.get(id) === 0;
      if (wasTakenBefore(id)) return true;
      const files = filesOf(id);
      const withFiles = launches.map(({ targetURL, files: places }) => ({
        targetURL,
        files: places.map((place) => {
          const file = files[place];
          if (!file) throw new Error('the page changed while the files were sent');
          return file;
        }),
      }));
      waiting.set(id, launches.length);
      function claim(): boolean {
        if (withdrawn.has(id)) return false;
        waiting.set(id, (waiting.get(id) ?? 1) - 1);
        // The consumer may leave the page before the test has heard.
        withStorage((storage) => storage.setItem(TAKEN, id));
        endAnnouncement();
        return true;
      }
      deliver(withFiles, { beforeConsumer: claim });
      return waiting.get(id) === 0;
    },
  };
}

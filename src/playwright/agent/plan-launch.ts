// The launch pipeline as a test runs it. Files cross a navigation through Node, not through storage.
import { emit } from '../core/index.js';
import {
  arrivalState,
  currentApp,
  deliver,
  findShortcut,
  handlerURL,
  isAllowed,
  type Launch,
  landingFor,
  routeFiles,
  routeTo,
  withFragmentOf,
} from '../launch/index.js';
import type { Manifest } from '../manifest/index.js';
import type { Agent, Plan, Request, SentFile } from './protocol.js';

/** In `sessionStorage`, for the tab's next page: the test is about to bring it a launch, or has. */
const COMING = 'pwa-shim-test-coming';
const TAKEN = 'pwa-shim-test-taken';

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

type Routed = { launches: Launch[]; rejected: string[]; files: File[] } | { cause: string };

function route(request: Request, manifest: Manifest): Routed {
  if ('names' in request) {
    if (!manifest.file_handlers.length) return { cause: 'the manifest has no file_handlers' };
    const files = request.names.map((name) => new File([], name));
    return { ...routeFiles(manifest.file_handlers, files), files };
  }
  const isLink = 'link' in request;
  const targetURL = isLink
    ? handlerURL(request.link, manifest)
    : findShortcut(manifest, request.shortcut, document.baseURI)?.url;
  if (targetURL) return { launches: [{ targetURL, files: [] }], rejected: [], files: [] };
  const known = isLink
    ? manifest.protocol_handlers.map(({ protocol }) => protocol)
    : manifest.shortcuts.map(({ name }) => name);
  const what = isLink ? 'protocol handler' : 'shortcut';
  return { cause: `the manifest has no such ${what}. It has: ${known.join(', ') || 'none'}` };
}

export async function planLaunch(
  request: Request,
  manifest: Manifest,
): Promise<Plan | { cause: string }> {
  const routed = route(request, manifest);
  if ('cause' in routed) return routed;
  const { rejected, files } = routed;
  if (rejected.length) emit('pwa-filesrejected', { rejected });
  const allowed = routed.launches.filter((launch) => isAllowed(launch, manifest));
  const [first] = allowed;
  if (!first && routed.launches.length) return { cause: 'the page cancelled pwa-beforelaunch' };

  const launches = allowed.map((launch) => ({
    targetURL: launch.targetURL,
    files: launch.files.map((file) => files.indexOf(file as File)),
  }));
  const landing = first ? landingFor(first, location.href, manifest) : 'here';
  if (!first || landing === 'here') return { launches, rejected };

  const navigate = currentApp()?.navigate;
  if (!navigate && landing !== 'fragment') {
    withStorage((storage) => storage.setItem(COMING, first.targetURL));
    return { launches, rejected, goTo: first.targetURL };
  }
  const url = navigate ? first.targetURL : withFragmentOf(first.targetURL, location.href);
  await routeTo(url, navigate ?? ((to) => location.assign(to)), () => {});
  return { launches, rejected };
}

const toFile = ({ name, type, base64 }: SentFile): File =>
  new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name, { type });

export function createDeliveries(): Pick<Agent, 'deliver' | 'hasDelivery' | 'withdraw'> {
  /** For each delivery to this document, how many of its launches still wait. */
  const waiting = new Map<string, number>();
  const withdrawn = new Set<string>();
  const wasTakenBefore = (id: string): boolean =>
    withStorage((storage) => storage.getItem(TAKEN)) === id;

  // The library must not make a launch of its own out of the test's visit to a handler's URL.
  if (window === window.top && withStorage((storage) => storage.getItem(COMING))) {
    arrivalState().isSettled = true;
  }

  return {
    hasDelivery: (id) => waiting.has(id) || wasTakenBefore(id),
    withdraw(id) {
      withdrawn.add(id);
      withStorage((storage) => storage.removeItem(COMING));
    },
    deliver({ id, launches, files }) {
      if (waiting.has(id)) return waiting.get(id) === 0;
      if (wasTakenBefore(id)) return true;
      waiting.set(id, launches.length);
      function claim(): boolean {
        if (withdrawn.has(id)) return false;
        waiting.set(id, (waiting.get(id) ?? 1) - 1);
        // The consumer may leave the page before the test has heard.
        withStorage((storage) => storage.setItem(TAKEN, id));
        withStorage((storage) => storage.removeItem(COMING));
        return true;
      }
      const withFiles = launches.map(({ targetURL, files: places }) => ({
        targetURL,
        files: places.map((place) => toFile(files[place] as SentFile)),
      }));
      deliver(withFiles, { keepFiles: currentApp()?.keepFiles, claim });
      return waiting.get(id) === 0;
    },
  };
}

import { expectArgument } from '../../polyfills/index.js';
import { inTime, isWithinScope, parseURL } from '../core/index.js';
import {
  newLaunchId,
  pendingShares,
  removeLaunches,
  storeShare,
  type Ticket,
  timeToCopy,
} from '../launch/index.js';
import { readShareTarget, type ShareTarget } from '../manifest/index.js';
import { forwardTo } from './forward.js';
import { isShare, readShare } from './read-share.js';

/** The manifest's `share_target`, as it is written there. */
export interface ShareTargetSource {
  action: string;
  method?: string;
  enctype?: string;
  params: { title?: string; text?: string; url?: string; files?: FileField | readonly FileField[] };
}

interface FileField {
  name: string;
  accept: string | readonly string[];
}

export interface HandleSharesOptions {
  /** The page whose consumer gets the launch. Default: the worker's scope. */
  page?: string;
}

/** The little of a service worker that we use. Its own types cannot share a program with the DOM's. */
interface Worker {
  registration?: { scope: string };
  location: { href: string; origin: string };
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
}

interface FetchEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

/** Any site can post to the action, so those that no page has claimed must not pile up. */
const MOST_UNCLAIMED = 5;

/** Stores a share, and returns its id. */
async function keep(request: Request, target: ShareTarget): Promise<string> {
  const share = await readShare(request, target);
  const store = async (): Promise<string> => {
    const oldestFirst = await pendingShares();
    await Promise.all(
      oldestFirst
        .reverse()
        .slice(MOST_UNCLAIMED - 1)
        .map(removeLaunches),
    );
    return storeShare(share);
  };
  return inTime(store(), timeToCopy(share.files));
}

/**
 * Delivers what is shared with the app to the `launchQueue` of one of its pages. Call it at the top
 * level of the service worker, before any other code that answers navigations. Relative URLs resolve
 * against the worker's script.
 */
export function handleShares(
  shareTarget: ShareTargetSource,
  options: HandleSharesOptions = {},
): void {
  const worker = self as unknown as Worker;
  expectArgument(worker.registration, 'The caller', 'a service worker');
  const { origin, href } = worker.location;
  const target = readShareTarget(shareTarget, href);
  const page = parseURL(options.page ?? worker.registration.scope, href)?.href;
  expectArgument(
    page && isWithinScope(page, `${origin}/`),
    'options.page',
    "a URL of the worker's origin",
  );
  const scope = isWithinScope(page, worker.registration.scope)
    ? worker.registration.scope
    : `${origin}/`;

  async function answer(request: Request, to: string): Promise<Response> {
    const outcome = await keep(request, target).then(
      (id) => ({ id }),
      (error: Error) => ({ id: newLaunchId(), failure: error.message || error.name }),
    );
    const ticket: Ticket = { version: 1, app: [], scope, holders: [], ...outcome };
    return forwardTo(to, ticket);
  }

  worker.addEventListener('fetch', (event) => {
    if (isShare(event.request, target)) event.respondWith(answer(event.request, page));
  });
}

import { expectArgument } from '../../polyfills/index.js';
import { inTime, isWithinScope, parseURL, timeToCopy } from '../core/index.js';
import {
  newLaunchId,
  pendingShares,
  removeLaunches,
  storeShare,
  type Ticket,
} from '../launch/index.js';
import { readShareTarget, type ShareTarget } from '../manifest/index.js';
import { forwardTo } from './forward.js';
import { isShare, OverLimit, readShare } from './read-share.js';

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
  /** Where a share has no URL, takes the last link in its text, as Android sends it. Default: false. */
  findLink?: boolean;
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

/** Referrers are cut off at 4,096 characters, and a ticket travels in one. */
const LONGEST_FAILURE = 200;

async function makeRoom(): Promise<void> {
  const newestFirst = (await pendingShares()).reverse();
  await Promise.all(newestFirst.slice(MOST_UNCLAIMED).map(removeLaunches));
}

/** Stores a share, and returns what its ticket says of it. */
async function keep(
  request: Request,
  target: ShareTarget,
  findLink?: boolean,
): Promise<Pick<Ticket, 'id' | 'isEmpty'>> {
  const share = await readShare(request, target, findLink);
  const id = await inTime(storeShare(share), timeToCopy(share.files));
  // Afterwards, so that a share which cannot be stored costs no other.
  await inTime(makeRoom()).catch(() => {});
  return share.isEmpty ? { id, isEmpty: true } : { id };
}

/** IndexedDB can abort a transaction with `null` for its error. */
const failureOf = (error: Error | null): Pick<Ticket, 'failure' | 'failureCode'> => ({
  failure: (error?.message || error?.name || 'storage refused it').slice(0, LONGEST_FAILURE),
  failureCode: error instanceof OverLimit ? 'too-large' : 'lost',
});

/** Without the last slash of a folder, which some hosts redirect away, and released pages insist on. */
function ticketScope(page: string, workerScope: string): string {
  const root = new URL('/', page).href;
  return workerScope !== root && isWithinScope(page, workerScope)
    ? workerScope.replace(/\/$/, '')
    : root;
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
  expectArgument(
    isWithinScope(target.action, worker.registration.scope),
    'shareTarget.action',
    `inside the worker's scope, ${worker.registration.scope}`,
  );
  const page = parseURL(options.page ?? worker.registration.scope, href)?.href;
  expectArgument(
    page && isWithinScope(page, `${origin}/`),
    'options.page',
    "a URL of the worker's origin",
  );
  const scope = ticketScope(page, worker.registration.scope);

  async function answer(request: Request, to: string): Promise<Response> {
    const outcome = await keep(request, target, options.findLink).catch((error) => ({
      id: newLaunchId(),
      ...failureOf(error),
    }));
    const ticket: Ticket = { version: 1, app: [], scope, holders: [], ...outcome };
    return forwardTo(to, ticket);
  }

  worker.addEventListener('fetch', (event) => {
    if (isShare(event.request, target)) event.respondWith(answer(event.request, page));
  });
}

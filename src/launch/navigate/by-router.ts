// A router's `navigate` usually returns before the URL has changed, and long before the next page
// has mounted and set its consumer. No event tells of either.
import { queueState } from '../../../polyfills/index.js';
import { createQueue, setPatientTimer } from '../../core/index.js';
import { warn } from '../warnings.js';

const POLL_MS = 10;
/** How long a router may take, after `navigate` has settled, to change the URL. */
const URL_WAIT_MS = 5000;
/** How long the next page has to set a consumer, where the one that is set may be the app's only one. */
const MOUNT_WAIT_MS = 400;
/** The same, where the one that is set looks like that of a page which has gone. */
const LONG_MOUNT_WAIT_MS = 2000;

/** A consumer that stayed through a whole navigation, and so belongs to no one page. */
let lasting: unknown;
const inOrder = /* @__PURE__ */ createQueue();

/** Which of a router's pages a URL shows. The query is only that page's input. */
function pageAt(url: string): string {
  const { pathname, hash } = new URL(url);
  return pathname + hash.replace(/\?.*/, '');
}

async function until(isDone: () => boolean, limitMs: number): Promise<boolean> {
  let isOver = false;
  const cancel = setPatientTimer(() => {
    isOver = true;
  }, limitMs);
  while (!isDone() && !isOver) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  cancel();
  return isDone();
}

/** Call it before a navigation, and its result after. That resolves once the target's page has had its chance to set a consumer. */
export function watchRoute(targetURL: string): () => Promise<void> {
  const queue = queueState();
  const { setting: before, openedAt = location.href } = queue;
  const fromURL = location.href;
  const [from, target] = [pageAt(fromURL), pageAt(targetURL)];
  const here = (): string => pageAt(location.href);
  const hasNewConsumer = (): boolean =>
    queue.setting !== before && pageAt(queue.setting?.url ?? fromURL) === here();

  const hasMoved = (): boolean =>
    location.href === targetURL || (from === target ? location.href !== fromURL : here() !== from);

  return async () => {
    if (!(await until(hasMoved, URL_WAIT_MS))) throw new Error('the URL did not change');
    // With no consumer, the queue itself does the waiting.
    if (!queue.setting) return;

    const setAt = pageAt(queue.setting.url);
    const looksLikeAPages = from !== target && (setAt === target || setAt !== pageAt(openedAt));
    const isKnownToLast = queue.setting === lasting;
    // The router may be on a detour, through a loading page or a redirect.
    if (!isKnownToLast)
      await until(() => here() === target || hasNewConsumer(), LONG_MOUNT_WAIT_MS);
    const wait = looksLikeAPages && !isKnownToLast ? LONG_MOUNT_WAIT_MS : MOUNT_WAIT_MS;
    if (!(await until(hasNewConsumer, wait)) && from !== target) lasting = queue.setting;
  };
}

/** Has a router go to `targetURL`, and calls `arrive` once that page has had its chance to set a consumer. */
export function routeTo(
  targetURL: string,
  navigate: (url: string) => unknown,
  arrive: () => unknown,
): Promise<void> {
  // One at a time, or a second navigation would take the page from under the first launch.
  return inOrder(async () => {
    const settled = watchRoute(targetURL);
    try {
      await navigate(targetURL);
      await settled();
    } catch (error) {
      warn('navigation-failed', error);
    }
    await arrive();
  });
}

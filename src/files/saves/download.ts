import { createQueue, type Lifetime } from '../../core/index.js';

// No event tells when a download has read its blob; a "save as" prompt can keep it waiting.
const KEEP_URL_MS = 60_000;
/**
 * Nor does one tell when it has started. Until then, WebKit drops it for another download or a new
 * fragment, and Firefox for a reload or a closed tab. 100 ms was enough in both, on an idle machine.
 */
const START_MS = 250;
/** Firefox also needs the page while it takes over the bytes: 60 MB took 1.5 s. */
const MS_PER_BYTE = 1 / 25_000;
/** A router may itself be waiting for the save, so the wait for it must end. */
const ROUTER_MS = 3000;

interface Navigation extends EventTarget {
  transition: { finished: Promise<void> } | null;
}

const inOrder = /* @__PURE__ */ createQueue();
/** By its URL, the `navigate` events of each download. Firefox fires two, and only the first says that it is one. */
const navigations = new Map<string, Event[]>();

const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

const navigationOf = (owner: Window): Navigation | undefined =>
  (owner as { navigation?: Navigation }).navigation;

/** In a frame, Firefox checks a download against the `frame-src` of the page around it. */
function outermostWindow(): Window {
  let outer: Window = window;
  while (outer.frameElement) outer = outer.parent;
  return outer;
}

/** To the app this is a save. Its router, or its guard of unsaved work, must not take it for a navigation. */
function hideOwnNavigation(event: Event): void {
  const { destination } = event as Event & { destination: { url: string } };
  if (navigations.get(destination.url)?.push(event)) event.stopImmediatePropagation();
}

/** Listens from now on, so as to come before the listeners that the app adds later. */
export function prepareForDownloads(lifetime: Lifetime): void {
  const navigation = navigationOf(window);
  if (navigation?.addEventListener)
    lifetime.listen(navigation, 'navigate', hideOwnNavigation, true);
}

/** A download would abort the navigation that a router is working on. */
async function waitForRouter(navigation: Navigation | undefined): Promise<boolean> {
  const finished = navigation?.transition?.finished.catch(() => {});
  if (finished) await Promise.race([finished, delay(ROUTER_MS)]);
  return !navigation?.transition;
}

/**
 * Resolves once the page may go on to anything else. Rejects if the page cancels it, or, where it
 * `canBeHeld`, if it would abort a navigation.
 */
export const download = (content: Blob, name: string, canBeHeld = false): Promise<void> =>
  inOrder(async () => {
    const owner = outermostWindow();
    const navigation = navigationOf(owner);
    if (!(await waitForRouter(navigation)) && canBeHeld)
      throw new DOMException('The page is navigating', 'AbortError');

    // For any other type, Chromium adds that type's extension to the name.
    const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
    const events: Event[] = [];
    navigations.set(href, events);
    navigation?.addEventListener?.('navigate', hideOwnNavigation, true);
    Object.assign(owner.document.createElement('a'), { href, download: name }).click();
    await delay(START_MS + content.size * MS_PER_BYTE);
    delay(KEEP_URL_MS).then(() => {
      URL.revokeObjectURL(href);
      navigations.delete(href);
    });
    if (events.some(({ defaultPrevented }) => defaultPrevented))
      throw new DOMException('The page has cancelled the download', 'AbortError');
  });

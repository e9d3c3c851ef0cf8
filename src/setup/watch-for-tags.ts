import {
  type Lifetime,
  pageReaches,
  setPageTimer,
  type Timer,
  watchShadowRoots,
} from '../core/index.js';

type Root = Document | ShadowRoot;

const SHORTEST_REST_MS = 50;
/** A rest is this many times as long as the last search, which so takes 1% of the page's time at most. */
const REST_PER_SEARCH = 100;

/**
 * Calls `onFound` once, when the page or one of its shadow roots holds one of these tags.
 *
 * An observer that is connected makes every insertion several times slower. So each hears only the
 * first change to its root, and then rests until that root has been searched.
 */
export function watchForTags(lifetime: Lifetime, tags: string[], onFound: () => void): void {
  const changed = new Set<Root>();
  let isFound = false;
  let rest = SHORTEST_REST_MS;
  let timer: Timer | undefined;

  function searchSoon(root: Root): void {
    if (isFound || lifetime.isOver) return;
    changed.add(root);
    timer ??= setPageTimer(search, rest);
  }

  function awaitChange(root: Root): void {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      searchSoon(root);
    });
    observer.observe(root, { childList: true, subtree: true });
  }

  function search(): void {
    const start = performance.now();
    const roots = [...changed];
    changed.clear();
    timer = undefined;
    // Tag by tag, which Chromium does three times as fast as a selector list.
    isFound = roots.some((root) => tags.some((tag) => root.querySelector(tag)));
    if (isFound) onFound();
    else roots.forEach(awaitChange);
    rest = Math.max(SHORTEST_REST_MS, (performance.now() - start) * REST_PER_SEARCH);
  }

  lifetime.add(() => clearTimeout(timer));
  watchShadowRoots(lifetime, searchSoon);
  pageReaches('parsed', lifetime).then(() => {
    if (isFound || lifetime.isOver) return;
    clearTimeout(timer);
    changed.add(document);
    search();
  });
}

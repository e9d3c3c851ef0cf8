import { documentParsed, type Lifetime, warnOfPart, watchShadowRoots } from './core/index.js';

type Elements = typeof import('./ui/elements.part.js');

const TAGS = ['pwa-shortcuts', 'pwa-now-playing', 'pwa-key-help', 'pwa-drop-overlay'];

/**
 * Downloads the elements when the page uses one, or on a file drag. Returns what shows the key
 * help, unless the browser is too old for the elements.
 */
export function loadElementsOnDemand(lifetime: Lifetime): (() => void) | undefined {
  if (!window.customElements) return undefined;
  let isWanted = false;
  let hasFailed = false;
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(search);
  });
  async function withElements(use?: (elements: Elements) => void): Promise<void> {
    observer.disconnect();
    isWanted = true;
    const elements = await import('./ui/elements.part.js').catch(warnOfPart);
    hasFailed = !elements;
    if (!elements) return;
    elements.defineElements();
    if (use && !lifetime.isOver) use(elements);
  }
  // Only what was added is searched, so the cost does not grow with the page. Tag by tag, which
  // Chromium does three times as fast as a selector list.
  function search(node: Node): void {
    const { localName, firstElementChild } = node as Element;
    const holds = (tag: string): unknown =>
      localName === tag || (firstElementChild && (node as Element).querySelector(tag));
    if (!isWanted && TAGS.some(holds)) withElements();
  }
  function watch(root: Document | ShadowRoot): void {
    if (isWanted || lifetime.isOver) return;
    observer.observe(root, { childList: true, subtree: true });
    search(root);
  }
  lifetime.add(() => observer.disconnect());
  watchShadowRoots(lifetime, watch);
  documentParsed().then(() => watch(document));

  // A drag fires many times a second: it is never missed, and must not repeat a failed download.
  lifetime.listen(window, 'pwa-filedrag pwa-filesrejected', (event) => {
    const missed = event.type === 'pwa-filesrejected' ? event : undefined;
    if (missed || !hasFailed) withElements((elements) => elements.addDropOverlay(lifetime, missed));
  });
  return () => withElements((elements) => elements.showKeyHelp(lifetime));
}

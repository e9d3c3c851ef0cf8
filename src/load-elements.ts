import { documentParsed, type Lifetime, warnOfPart, watchShadowRoots } from './core/index.js';
import { bindKeys, hasOwnKeys, helpBindings } from './keys/index.js';

type Elements = typeof import('./ui/elements.part.js');

const TAGS = 'pwa-shortcuts, pwa-now-playing, pwa-key-help, pwa-drop-overlay';

/** Downloads the elements when the page uses one, on `?`, or on a file drag. */
export function loadElementsOnDemand(lifetime: Lifetime, hasHelpKey: boolean): void {
  if (!window.customElements) return;
  let loading: Promise<Elements | undefined> | undefined;
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(search);
  });
  async function withElements(use?: (elements: Elements) => void): Promise<void> {
    observer.disconnect();
    loading ??= import('./ui/elements.part.js').catch(warnOfPart);
    const elements = await loading;
    elements?.defineElements();
    if (elements && !lifetime.isOver) use?.(elements);
  }
  // Only what was added is searched, so the cost does not grow with the page.
  function search(node: Node): void {
    const element = node as Element;
    if (
      !loading &&
      (element.matches?.(TAGS) || (element.firstElementChild && element.querySelector(TAGS)))
    ) {
      withElements();
    }
  }
  function watch(root: Document | ShadowRoot): void {
    if (loading || lifetime.isOver) return;
    observer.observe(root, { childList: true, subtree: true });
    search(root);
  }
  lifetime.add(() => observer.disconnect());
  watchShadowRoots(lifetime, watch);
  documentParsed().then(() => watch(document));

  // A drag that is still going on fires again, so only a refusal can be missed.
  lifetime.listen(window, 'pwa-filedrag pwa-filesrejected', (event) => {
    const missed = event.type === 'pwa-filesrejected' ? event : undefined;
    withElements((elements) => elements.addDropOverlay(lifetime, missed));
  });
  if (hasHelpKey) {
    const bindings = helpBindings(() => withElements((elements) => elements.showKeyHelp(lifetime)));
    lifetime.add(bindKeys(bindings, { enabled: hasOwnKeys, fallback: true }).dispose);
  }
}

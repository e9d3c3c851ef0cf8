import {
  createAbortController,
  firstManifestLink,
  type Lifetime,
  linksIn,
  manifestLink,
} from '../../core/index.js';
import { fetchManifest } from './fetch-manifest.js';
import { findManifestLink } from './find-link.js';
import { type LoadedManifest, type LoadManifestOptions, loadManifestBy } from './load-manifest.js';
import { manifestSlot, noManifest, setPageManifest } from './page-manifest.js';

const LINK_ATTRIBUTES = ['rel', 'href', 'crossorigin'];

/** Takes over the fetch that the media job made for its icons, unless that failed. */
const fetchOnce: typeof fetchManifest = async (request) => {
  const { early } = manifestSlot();
  manifestSlot().early = undefined;
  const fetched = early?.url === request.url && (await early.fetching);
  return fetched && 'bytes' in fetched ? fetched : fetchManifest(request);
};

/** By the attribute, since a router changes what a relative `href` resolves to. */
function linkedRequest(): string | undefined {
  const link = manifestLink();
  return link && `${link.crossOrigin} ${link.getAttribute('href')}`;
}

/** Only the head is watched, as in Chromium, so changes to the page's content cost nothing. */
function watchLink(lifetime: Lifetime, onChange: () => void): () => void {
  let request = linkedRequest();
  let first = firstManifestLink(linksIn(document));
  function check(): void {
    if (lifetime.isOver) return;
    // A search of the whole page is slow where it finds nothing, as after each added <style>.
    if (!first && !firstManifestLink(linksIn(document.head ?? document))) return;
    first = firstManifestLink(linksIn(document));
    if (request === linkedRequest()) return;
    request = linkedRequest();
    onChange();
  }
  const observer = new MutationObserver(check);
  observer.observe(document.head ?? document, {
    childList: true,
    subtree: true,
    attributeFilter: LINK_ATTRIBUTES,
  });
  lifetime.add(() => observer.disconnect());
  return check;
}

/**
 * Loads the page's manifest now, and again whenever its link changes. `onLoading` gets each load as
 * it starts. One that another overtakes gives the other's result. Calling the result notices at once
 * a change that would otherwise be noticed in a microtask.
 */
export function followManifest(
  lifetime: Lifetime,
  options: LoadManifestOptions,
  onLoading: (loading: Promise<LoadedManifest>) => void,
): () => void {
  let download: AbortController | undefined;
  let latest: Promise<LoadedManifest>;

  function load(): void {
    download?.abort();
    download = createAbortController();
    if (options.signal?.aborted) download?.abort();
    const settings = { ...options, signal: download?.signal };
    // A page without a manifest has no use for a warning about that.
    const loading: Promise<LoadedManifest> = Promise.resolve(options.url || findManifestLink())
      .then((source) =>
        source && loading === latest ? loadManifestBy(fetchOnce, settings) : noManifest(),
      )
      .then((loaded) => (loading === latest ? loaded : latest));
    latest = loading;
    setPageManifest(loading);
    onLoading(loading);
  }

  if (options.signal) lifetime.listen(options.signal, 'abort', () => download?.abort());
  load();
  return options.url ? () => {} : watchLink(lifetime, load);
}

import { shared } from '../../../polyfills/index.js';
import { findManifestLink } from './find-link.js';
import { type LoadedManifest, loadManifest } from './load-manifest.js';

export const noManifest = (): LoadedManifest => ({ manifest: null, warnings: [] });

const manifestSlot = (): { loading?: Promise<LoadedManifest> } => shared('manifest', () => ({}));

/** How `install()` gives the other features its manifest. */
export function setPageManifest(loading: Promise<LoadedManifest>): void {
  manifestSlot().loading = loading;
}

/** Resolves once no load of the page's manifest is under way. It starts none. */
export async function manifestSettled(): Promise<void> {
  await manifestSlot().loading;
}

/** The page's manifest, loaded once for all features. */
export function pageManifest(): Promise<LoadedManifest> {
  const slot = manifestSlot();
  slot.loading ??= findManifestLink().then((link) => (link ? loadManifest() : noManifest()));
  return slot.loading;
}

// How the features of one page, in however many scripts, share one fetch of its manifest.
import { shared } from '../../../polyfills/index.js';
import type { Fetched } from './fetch-manifest.js';
import type { LoadedManifest } from './load-manifest.js';

export interface ManifestSlot {
  /** The launch job's latest load. */
  loading?: Promise<LoadedManifest>;
  /** A fetch for the icons alone, from before there was a launch job. */
  early?: { url: string; fetching: Promise<Fetched> };
}

export const noManifest = (): LoadedManifest => ({ manifest: null, warnings: [] });

export const manifestSlot = (): ManifestSlot => shared('manifest', () => ({}));

/** How `install()` gives the other features its manifest. */
export function setPageManifest(loading: Promise<LoadedManifest>): void {
  manifestSlot().loading = loading;
}

/** Resolves once no load of the page's manifest is under way. It starts none. */
export async function manifestSettled(): Promise<void> {
  await manifestSlot().loading;
}

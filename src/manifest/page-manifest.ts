import { shared } from '../../polyfills/index.js';
import { warnOfPart } from '../core/index.js';
import { findManifestLink } from './find-link.js';
import type { loadManifest } from './load-manifest.js';

type Loading = ReturnType<typeof loadManifest>;

/** Where `install()` leaves the manifest for the other features. */
export const manifestSlot = (): { loading?: Loading } => shared('manifest', () => ({}));

async function load(): Loading {
  const part = (await findManifestLink()) && (await import('./manifest.part.js').catch(warnOfPart));
  return part ? part.loadManifest() : { manifest: null, warnings: [] };
}

/** The page's manifest, loaded once for all features. */
export function pageManifest(): Loading {
  manifestSlot().loading ??= load();
  return manifestSlot().loading as Loading;
}

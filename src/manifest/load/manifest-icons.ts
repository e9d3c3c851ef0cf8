import { parseSource } from '../process/parse-source.js';
import { readIcons } from '../process/read-icons.js';
import type { ManifestImage } from '../types.js';
import { DEFAULT_TIMEOUT, fetchManifest } from './fetch-manifest.js';
import { credentialsFor, findManifestLink } from './find-link.js';
import { manifestSlot } from './page-manifest.js';

/** The icons of the page's manifest. It gives no warnings. */
export async function manifestIcons(): Promise<ManifestImage[]> {
  const slot = manifestSlot();
  const link = slot.loading ? undefined : await findManifestLink();
  if (slot.loading) return (await slot.loading).manifest?.icons ?? [];
  if (!link) return [];

  const request = { url: link.href, credentials: credentialsFor(link), timeout: DEFAULT_TIMEOUT };
  slot.early ??= { url: request.url, fetching: fetchManifest(request) };
  const fetched = await slot.early.fetching;
  if ('failure' in fetched) {
    // The next track tries again.
    slot.early = undefined;
    return [];
  }
  const urls = { manifestURL: fetched.url, documentURL: location.href };
  return readIcons(parseSource(fetched.bytes, []), urls);
}

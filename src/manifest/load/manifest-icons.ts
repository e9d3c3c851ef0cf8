import { createContext } from '../process/context.js';
import { icons } from '../process/images.js';
import { parseSource } from '../process/parse-source.js';
import { isObject } from '../process/readers.js';
import type { ManifestImage } from '../types.js';
import { DEFAULT_TIMEOUT, fetchManifest } from './fetch-manifest.js';
import { credentialsFor, findManifestLink } from './find-link.js';
import { manifestSlot } from './page-manifest.js';

/** The icons of the page's manifest, without the readers of its other members. It gives no warnings. */
export async function manifestIcons(): Promise<ManifestImage[]> {
  const slot = manifestSlot();
  const link = slot.loading ? undefined : await findManifestLink();
  if (slot.loading) return (await slot.loading).manifest?.icons ?? [];
  if (!link) return [];

  const request = { url: link.href, credentials: credentialsFor(link), timeout: DEFAULT_TIMEOUT };
  slot.early ??= { url: request.url, fetching: fetchManifest(request) };
  const fetched = await slot.early.fetching;
  if ('failure' in fetched) return [];
  const json = parseSource(fetched.bytes, []);
  const urls = { manifestURL: fetched.url, documentURL: location.href };
  const context = createContext(urls, () => false, []);
  return (isObject(json) && icons(json.icons, 'icons', context)) || [];
}

import { manifestLink, pageReaches } from '../../core/index.js';

export const credentialsFor = (link?: HTMLLinkElement): RequestCredentials =>
  link?.crossOrigin === 'use-credentials' ? 'include' : 'same-origin';

/** The same as `manifestLink`, which the parser may not have reached yet. */
export async function findManifestLink(): Promise<HTMLLinkElement | undefined> {
  if (!manifestLink()) await pageReaches('parsed');
  return manifestLink();
}

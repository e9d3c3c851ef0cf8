import { documentParsed } from '../../core/index.js';

// The quotes are for happy-dom.
export const MANIFEST_LINK = 'link[rel~="manifest" i]';

/** The page's first manifest link, if it has an `href`. Without one it still hides those after it. */
export function manifestLink(): HTMLLinkElement | undefined {
  const link = document.querySelector<HTMLLinkElement>(MANIFEST_LINK);
  return link?.getAttribute('href') ? link : undefined;
}

export const credentialsFor = (link?: HTMLLinkElement): RequestCredentials =>
  link?.crossOrigin === 'use-credentials' ? 'include' : 'same-origin';

/** The same as `manifestLink`, which the parser may not have reached yet. */
export async function findManifestLink(): Promise<HTMLLinkElement | undefined> {
  if (!manifestLink()) await documentParsed();
  return manifestLink();
}

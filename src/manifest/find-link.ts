import { documentParsed } from '../core/index.js';

export const manifestLink = (): HTMLLinkElement | null =>
  document.querySelector('link[rel~=manifest i]');

/** The first manifest link, which the parser may not have reached yet. */
export async function findManifestLink(): Promise<HTMLLinkElement | null> {
  if (!manifestLink()) await documentParsed();
  return manifestLink();
}

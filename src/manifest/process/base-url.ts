import type { ManifestURLs } from '../types.js';

/** What a manifest's URLs resolve against. A `data:` URL is no base, so Chromium takes the document's. */
export const baseOf = ({ manifestURL, documentURL }: ManifestURLs): string =>
  manifestURL.startsWith('data:') ? documentURL : manifestURL;

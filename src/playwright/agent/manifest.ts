import {
  linksIn,
  manifestLink,
  parseURL,
  pickManifestLink,
  type Warning,
} from '../../core/index.js';
import { currentApp, launchers } from '../../launch/index.js';
import {
  type LoadedManifest,
  loadManifest,
  type Manifest,
  manifestSettled,
  processManifest,
} from '../../manifest/index.js';
import type { Agent } from '../protocol.js';

interface ManifestSource {
  find: Agent['findManifest'];
  /** The one that `find` last found. */
  manifest(): Manifest | null;
  warnings(): Warning[];
}

/** The manifest of the app's own launcher, or else of the page's link. */
export function createManifestSource(): ManifestSource {
  let loaded: (LoadedManifest & { href: string }) | undefined;
  return {
    async find(fetched) {
      // The app's launcher, with its router, may be waiting for its own request.
      await manifestSettled();
      if (launchers().apps.size) return {};
      const href = fetched?.documentURL ? fetched.url : manifestLink()?.href;
      if (!href) return { cause: 'the page has no manifest link' };
      if (fetched) {
        const urls = {
          manifestURL: fetched.url,
          documentURL: fetched.documentURL ?? location.href,
        };
        loaded = { ...processManifest(fetched.text, urls), href };
      } else if (loaded?.href !== href) {
        loaded = { ...(await loadManifest()), href };
      }
      if (loaded.manifest) return {};
      const failure = loaded.warnings[loaded.warnings.length - 1];
      const blockedURL = failure?.code === 'manifest-unreachable' ? href : undefined;
      return {
        cause: `the page has no manifest that can be read. ${failure?.message}`,
        blockedURL,
      };
    },
    manifest: () => currentApp()?.manifest ?? loaded?.manifest ?? null,
    warnings: () => loaded?.warnings ?? [],
  };
}

export const linkIn: Agent['linkIn'] = ({ url, text }) => {
  const page = new DOMParser().parseFromString(text, 'text/html');
  const href = pickManifestLink(linksIn(page))?.getAttribute('href');
  const base = page.querySelector('base[href]')?.getAttribute('href') ?? '';
  return href ? parseURL(href, parseURL(base, url)?.href ?? url)?.href : undefined;
};

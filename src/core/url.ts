export function parseURL(url: string, base?: string): URL | undefined {
  try {
    // Before 14.1, Safari takes an undefined base for a bad one.
    // https://webkit.org/b/216841
    return base === undefined ? new URL(url) : new URL(url, base);
  } catch {
    return undefined;
  }
}

export const withoutFragment = (url: string): string => url.split('#')[0] as string;

/** Unlike `origin`, this tells a `blob:` URL from the site that made it. */
export const siteOf = ({ protocol, host }: URL): string => `${protocol}//${host}`;

/** A URL without its credentials, query and fragment. */
export const toScope = (url: URL): string => siteOf(url) + url.pathname;

/**
 * The manifest spec's "within scope", for a processed scope: same origin, and a prefix of the path.
 * https://w3c.github.io/manifest/#dfn-within-scope
 */
export function isWithinScope(url: string, scope: string): boolean {
  const parsed = parseURL(url);
  return !!parsed && toScope(parsed).startsWith(scope);
}

// As much of Content Security Policy as decides whether a page may load a URL.

const HOST_SOURCE =
  /^(?:([a-z][a-z\d+.-]*:)\/\/)?(\*|(?:\*\.)?[a-z\d.-]+)(?::(\*|\d+))?(\/[^?#]*)?$/i;
const DEFAULT_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };

/** A source for `http:` allows `https:` too. */
const schemeMatches = (scheme: string, { protocol }: URL): boolean =>
  scheme === protocol || (scheme === 'http:' && protocol === 'https:');

function sourceAllows(source: string, url: URL, page: URL): boolean {
  const keyword = source.toLowerCase();
  if (keyword === "'self'") return url.host === page.host && schemeMatches(page.protocol, url);
  if (keyword === '*') return url.protocol in DEFAULT_PORTS;
  if (keyword.endsWith(':')) return schemeMatches(keyword, url);

  const [, scheme = page.protocol, host, port, path = '/'] = HOST_SOURCE.exec(source) ?? [];
  if (!host || !schemeMatches(scheme.toLowerCase(), url)) return false;
  const name = host.toLowerCase();
  const isHost = name.startsWith('*')
    ? url.hostname.endsWith(name.slice(1))
    : url.hostname === name;
  const isPort = port
    ? port === '*' || port === (url.port || DEFAULT_PORTS[url.protocol])
    : !url.port;
  const isPath = path.endsWith('/') ? url.pathname.startsWith(path) : url.pathname === path;
  return isHost && isPort && isPath;
}

/** Of two directives with one name, the first counts. */
function sourcesOf(policy: string, name: string): string[] | undefined {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
  return directives.find(([first]) => first?.toLowerCase() === name)?.slice(1);
}

export function cspAllows(
  policies: string[],
  directive: string,
  url: string,
  pageURL: string,
): boolean {
  return policies.every((policy) => {
    const sources = sourcesOf(policy, directive) ?? sourcesOf(policy, 'default-src');
    return sources?.some((source) => sourceAllows(source, new URL(url), new URL(pageURL))) ?? true;
  });
}

/** Such a page has no origin. */
export const isSandboxed = (policies: string[]): boolean =>
  policies.some((policy) => sourcesOf(policy, 'sandbox')?.includes('allow-same-origin') === false);

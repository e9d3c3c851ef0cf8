import { parseURL } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';

type WithProtocols = Pick<Manifest, 'protocol_handlers'>;

/**
 * Where a link launches the app, as HTML works it out; undefined if no handler takes its scheme.
 * https://html.spec.whatwg.org/multipage/system-state.html#custom-handlers
 */
export function handlerURL(link: string, { protocol_handlers }: WithProtocols): string | undefined {
  const url = parseURL(link);
  const handler = protocol_handlers.find(({ protocol }) => `${protocol}:` === url?.protocol);
  if (!url || !handler) return undefined;
  url.username = url.password = '';
  return parseURL(handler.url.replace('%s', encodeURIComponent(url.href)))?.href;
}

/** The link that a launch's `targetURL` was made from, or null if it is no protocol launch. */
export function protocolLink(targetURL: string | null, manifest: WithProtocols): string | null {
  for (const { protocol, url } of manifest.protocol_handlers) {
    const start = url.indexOf('%s');
    const after = url.slice(start + 2);
    if (!targetURL?.startsWith(url.slice(0, start)) || !targetURL.endsWith(after)) continue;
    // An encoded link has none of these, so they start what a router or a redirect has added.
    const [encoded = ''] = targetURL.slice(start, targetURL.length - after.length).split(/[&#]/);
    try {
      const link = decodeURIComponent(encoded);
      if (new URL(link).protocol === `${protocol}:`) return link;
    } catch {
      // Not a link, so not this handler's launch.
    }
  }
  return null;
}

import { type Lifetime, listenLast } from '../../core/index.js';
import type { ProtocolHandler } from '../../manifest/index.js';
import type { App } from '../app.js';
import { handlerURL } from '../route/protocols.js';
import { warn } from '../warnings.js';

const isPlainClick = ({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean =>
  !(button || ctrlKey || metaKey || shiftKey || altKey);

/** Takes plain clicks on the links whose scheme the app handles. */
export function watchLinks({ manifest, launcher }: App, lifetime: Lifetime): void {
  const isHandled = ({ protocol, href, isContentEditable }: HTMLAnchorElement): boolean =>
    !!protocol && !isContentEditable && !!handlerURL(href, manifest);
  listenLast(lifetime, window, 'click', (event: MouseEvent) => {
    const link = (event.composedPath() as HTMLAnchorElement[]).find(isHandled);
    if (!link || !isPlainClick(event)) return;
    event.preventDefault();
    launcher.openURL(link.href);
  });
}

function register({ protocol, url }: ProtocolHandler): boolean {
  try {
    navigator.registerProtocolHandler(protocol, url);
    return true;
  } catch {
    warn('protocol-not-registered', protocol);
    return false;
  }
}

/** Offers the browser the first handler of each scheme, for links in other pages and programs. */
export function registerProtocols(handlers: ProtocolHandler[]): Record<string, boolean> {
  const results: Record<string, boolean> = {};
  for (const handler of handlers) results[handler.protocol] ??= register(handler);
  return results;
}

import { callPage, intercept } from '../../../polyfills/index.js';
import { createLifetime, outsideParser } from '../../core/index.js';
import { holdTickets } from './held-tickets.js';

/** That code may have the storage in a variable, and `delete` its keys. A bundle counts as the page's. */
const hasPageCodeRun = (): boolean => !!document.querySelector('script:not([src*="pwa-shim."])');

/** Such a page may have sent a launch here. A share's ticket is in the referrer itself, which a redirect loses. */
const cameFromOwnPage = (): boolean => document.referrer.startsWith(location.origin);

/**
 * Takes this page's tickets before the app's start-up can clear `sessionStorage`.
 *
 * The page's first read of the storage waits for another process. Where it is safe, that is put off
 * until after the parser's task, or until the page reaches for the storage itself.
 */
export function holdTicketsEarly(): void {
  const waiting = createLifetime();
  function hold(): void {
    if (waiting.isOver) return;
    waiting.dispose();
    callPage(holdTickets);
  }
  function holdFirst(original: () => unknown, self: unknown, args: unknown[]): unknown {
    hold();
    return Reflect.apply(original, self, args);
  }

  if (cameFromOwnPage() || hasPageCodeRun()) hold();
  else outsideParser(hold);
  if (waiting.isOver) return;

  waiting.add(intercept(window, 'sessionStorage', holdFirst, 'get'));
  // For code that has run, but has no tag of its own. It may also have its own global named Storage.
  for (const method of ['clear', 'removeItem']) {
    waiting.add(intercept(window.Storage?.prototype ?? {}, method, holdFirst));
  }
}

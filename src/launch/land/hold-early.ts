import { callPage, intercept } from '../../../polyfills/index.js';
import { createLifetime, outsideParser } from '../../core/index.js';
import { holdTickets } from './held-tickets.js';
import { readReferrerTicket } from './referrer-ticket.js';

/** That code may have the storage in a variable, and so clear it unseen. A bundle counts as the page's. */
const hasPageCodeRun = (): boolean => !!document.querySelector('script:not([src*="pwa-shim."])');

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
  function holdFirst(getStorage: () => unknown, self: unknown): unknown {
    hold();
    return getStorage.call(self);
  }

  // A page that redirects at once may have no further task, and its referrer goes with it.
  if (hasPageCodeRun() || readReferrerTicket().length) hold();
  else outsideParser(hold);
  if (!waiting.isOver) waiting.add(intercept(window, 'sessionStorage', holdFirst, 'get'));
}

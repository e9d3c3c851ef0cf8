import { callPage, intercept } from '../../../polyfills/index.js';
import { createLifetime, outsideParser } from '../../core/index.js';
import { holdTickets } from './held-tickets.js';
import { readReferrerTicket } from './referrer-ticket.js';

/** Such a script may have the storage in a variable, and `delete` its keys unseen. */
const hasOtherScripts = (): boolean => document.querySelectorAll('script').length > 1;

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

  // A page that redirects at once may have no further task, and its referrer goes with it.
  if (hasOtherScripts() || readReferrerTicket().length) hold();
  else outsideParser(hold);
  if (waiting.isOver) return;

  waiting.add(intercept(window, 'sessionStorage', holdFirst, 'get'));
  // Code that is bundled ahead of ours may have the storage already, or its own global named Storage.
  for (const method of ['clear', 'removeItem']) {
    waiting.add(intercept(window.Storage?.prototype ?? {}, method, holdFirst));
  }
}

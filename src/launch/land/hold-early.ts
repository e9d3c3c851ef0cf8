import { callPage, intercept } from '../../../polyfills/index.js';
import { createLifetime, outsideParser } from '../../core/index.js';
import { cameFromOwnPage } from './came-from-own-page.js';
import { holdTickets } from './held-tickets.js';

const DEFERRED = '[defer][src]:not([async]), [type=module]:not([async])';

/** That code may have the storage in a variable, and `delete` its keys. A bundle counts as the page's. */
function hasPageCodeRun(): boolean {
  const running = document.currentScript;
  // Deferred scripts run in the order of their tags.
  const isStillToRun = (script: Element): boolean =>
    !!running?.matches(DEFERRED) &&
    script.matches(DEFERRED) &&
    running.compareDocumentPosition(script) === Node.DOCUMENT_POSITION_FOLLOWING;
  return ![...document.querySelectorAll('script:not([src*="pwa-shim."])')].every(isStillToRun);
}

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

  // Such a page may have sent a launch here. A share's ticket is in the referrer, which a redirect loses.
  if (cameFromOwnPage() || hasPageCodeRun()) hold();
  else outsideParser(hold);
  if (waiting.isOver) return;

  waiting.add(intercept(window, 'sessionStorage', holdFirst, 'get'));
  // For code that has run, but has no tag of its own. It may also have its own global named Storage.
  for (const method of ['clear', 'removeItem']) {
    waiting.add(intercept(window.Storage?.prototype ?? {}, method, holdFirst));
  }
}

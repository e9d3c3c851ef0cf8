// A share's ticket also travels in `document.referrer`, since `sessionStorage` can be full, cleared,
// or late: Chromium may not have written it yet when COOP moves the tab to another process.
import { parseURL, revisitKind } from '../../core/index.js';
import type { Ticket } from './tickets.js';

/** In the query of the forwarding page's URL: the ticket, and whether storage refused it. */
export const TICKET_PARAMETER = 'pwa-shim-share';
export const UNSTORED_PARAMETER = 'pwa-shim-unstored';

export interface FoundTicket {
  ticket: Ticket;
  /** An earlier load of this page had it, and had nowhere to leave it. */
  isRetry?: boolean;
}

export function readReferrerTicket(): FoundTicket[] {
  const from = document.referrer.includes(TICKET_PARAMETER) && parseURL(document.referrer);
  if (!from || from.origin !== location.origin || window !== window.top) return [];
  try {
    const ticket: Ticket = JSON.parse(from.searchParams.get(TICKET_PARAMETER) ?? '');
    if (!(ticket.id && ticket.scope && ticket.app && ticket.holders)) return [];
    // A page keeps its referrer through reloads and history.
    const revisit = revisitKind();
    if (!revisit) return [{ ticket }];
    const isUnstored = from.searchParams.has(UNSTORED_PARAMETER) && !ticket.failure;
    return isUnstored && revisit === 'reload' ? [{ ticket, isRetry: true }] : [];
  } catch {
    return [];
  }
}

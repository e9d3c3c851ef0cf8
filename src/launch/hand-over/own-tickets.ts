// The tickets of the page that is open. It has them in memory, so that a copy of the tab gets none,
// and passes on those that no consumer has used. For a crash, it leaves backup tickets in sessionStorage.
import { shared } from '../../../polyfills/index.js';
import { hasLocks, randomId, takeLock } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import { type FoundTicket, readReferrerTicket } from './referrer-ticket.js';
import {
  expiryOf,
  isForThisPage,
  LAUNCH_STORAGE,
  readTickets,
  replaceTickets,
  ticketsBeingSent,
} from './tickets.js';

/** A key of their own, since released pages would take a backup for a ticket of their own. */
const BACKUPS = 'pwa-shim-held-launches';

export interface PageTickets {
  /** Other versions read it by this name. Ours goes through `ownTickets`. */
  held: Set<FoundTicket>;
  /** Those of its own that no launcher has asked for yet. */
  unread: Set<FoundTicket>;
  /** The ids of all that it has had. One ticket can come in two ways. */
  seen: Set<string>;
  fromReferrer: FoundTicket[];
  lock?: { name: string; release(): void };
}

const pageTickets = (): PageTickets =>
  shared('held-tickets', () => ({
    held: new Set(),
    unread: new Set(),
    seen: new Set(),
    fromReferrer: readReferrerTicket(),
  }));

const ownTickets = (): Set<FoundTicket> => pageTickets().held;

/** Brings the backup tickets and the lock in line with the page's own tickets. */
export function saveBackups(): void {
  const page = pageTickets();
  if (!ownTickets().size) {
    page.lock?.release();
    page.lock = undefined;
  } else if (!page.lock && hasLocks()) {
    const name = `pwa-shim-${randomId()}`;
    page.lock = { name, release: takeLock(name) };
  }
  const heldBy = page.lock?.name;
  // A backup that has yet to be checked keeps the name of the page that wrote it.
  const backups = [...ownTickets()].map(({ ticket }) => ({
    ...ticket,
    heldBy: ticket.heldBy ?? heldBy,
  }));
  replaceTickets(BACKUPS, page.seen, heldBy ? backups : []);
}

function passTicketsOn(): void {
  const page = pageTickets();
  const unused = [...ownTickets()].map(({ ticket }) => ticket);
  ownTickets().clear();
  saveBackups();
  replaceTickets(LAUNCH_STORAGE, new Set(), unused);
  // The page may come back from the back/forward cache.
  page.unread.clear();
  page.seen.clear();
  page.fromReferrer = [];
}

const readStored = (key: string): FoundTicket[] => readTickets(key).map((ticket) => ({ ticket }));

/** A prerendered page may never be shown, and has only a copy of the tab's storage until it is. */
export const isPrerendering = (): boolean =>
  !!(document as { prerendering?: boolean }).prerendering;

/**
 * Moves this page's tickets into its memory. Returns whether the tab had any, for any page.
 * It first runs as the library starts, before the app can clear the storage.
 */
export function collectTickets(manifest?: Manifest): boolean {
  if (isPrerendering()) return false;
  const page = pageTickets();
  const all = [...page.fromReferrer, ...readStored(BACKUPS), ...readStored(LAUNCH_STORAGE)];
  for (const found of all) {
    const { id } = found.ticket;
    if (page.seen.has(id) || ticketsBeingSent().has(id)) continue;
    if (!isForThisPage(found.ticket, manifest)) continue;
    page.seen.add(id);
    ownTickets().add(found);
    page.unread.add(found);
    window.addEventListener('pagehide', passTicketsOn, { once: true });
  }
  if (!all.length && !ownTickets().size) return false;
  // In this order, so that storage which is nearly full has room for the backups.
  replaceTickets(LAUNCH_STORAGE, page.seen, []);
  saveBackups();
  return true;
}

/** The page's tickets that are for this app, the oldest first. Each is given out once. */
export function dueTickets(manifest?: Manifest): FoundTicket[] {
  const { unread } = pageTickets();
  const due = [...unread].filter((found) => isForThisPage(found.ticket, manifest));
  for (const found of due) unread.delete(found);
  return due.sort((a, b) => expiryOf(a.ticket.id) - expiryOf(b.ticket.id));
}

/** Uses a ticket up. False if the page has already used it, or passed it on. */
export function spendTicket(found: FoundTicket): boolean {
  const wasOwn = ownTickets().delete(found);
  if (wasOwn) saveBackups();
  return wasOwn;
}

// The tickets of the page that is open. It holds them in memory, so that a copy of the tab gets none,
// and passes on those that no consumer has used. For a crash, it leaves spares in sessionStorage.
import { shared } from '../../../polyfills/index.js';
import type { Manifest } from '../../manifest/index.js';
import { randomId } from './launch-store.js';
import { hasLocks, holdLock } from './page-lock.js';
import { type FoundTicket, readReferrerTicket } from './referrer-ticket.js';
import {
  expiryOf,
  isForThisPage,
  LAUNCH_STORAGE,
  readTickets,
  replaceTickets,
  ticketsBeingSent,
} from './tickets.js';

/** A key of their own, since released pages would take a spare for a ticket. */
const SPARES = 'pwa-shim-held-launches';

interface Holding {
  held: Set<FoundTicket>;
  /** Those of `held` that no launcher has asked for yet. */
  unread: Set<FoundTicket>;
  /** The ids of all that it has held. One ticket can come in two ways. */
  seen: Set<string>;
  fromReferrer: FoundTicket[];
  lock?: { name: string; release(): void };
}

const holding = (): Holding =>
  shared('held-tickets', () => ({
    held: new Set(),
    unread: new Set(),
    seen: new Set(),
    fromReferrer: readReferrerTicket(),
  }));

/** Brings the spares and the lock in line with what is held. */
export function saveSpares(): void {
  const page = holding();
  if (!page.held.size) {
    page.lock?.release();
    page.lock = undefined;
  } else if (!page.lock && hasLocks()) {
    const name = `pwa-shim-${randomId()}`;
    page.lock = { name, release: holdLock(name) };
  }
  const heldBy = page.lock?.name;
  // A spare that has yet to be checked keeps the name of its first holder.
  const spares = [...page.held].map(({ ticket }) => ({
    ...ticket,
    heldBy: ticket.heldBy ?? heldBy,
  }));
  replaceTickets(SPARES, page.seen, heldBy ? spares : []);
}

function passTicketsOn(): void {
  const page = holding();
  const unused = [...page.held].map(({ ticket }) => ticket);
  page.held.clear();
  saveSpares();
  replaceTickets(LAUNCH_STORAGE, new Set(), unused);
  // The page may come back from the back/forward cache.
  page.unread.clear();
  page.seen.clear();
  page.fromReferrer = [];
}

const readStored = (key: string): FoundTicket[] => readTickets(key).map((ticket) => ({ ticket }));

/** Moves this page's tickets into its memory. Returns whether the tab had any, for any page. */
export function holdTickets(manifest?: Manifest): boolean {
  const page = holding();
  const all = [...page.fromReferrer, ...readStored(SPARES), ...readStored(LAUNCH_STORAGE)];
  for (const found of all) {
    const { id } = found.ticket;
    if (page.seen.has(id) || ticketsBeingSent().has(id)) continue;
    if (!isForThisPage(found.ticket, manifest)) continue;
    page.seen.add(id);
    page.held.add(found);
    page.unread.add(found);
    window.addEventListener('pagehide', passTicketsOn, { once: true });
  }
  if (!all.length && !page.held.size) return false;
  // In this order, so that storage which is nearly full has room for the spares.
  replaceTickets(LAUNCH_STORAGE, page.seen, []);
  saveSpares();
  return true;
}

/** The held tickets that are for this app, the oldest first. Each is given out once. */
export function dueTickets(manifest?: Manifest): FoundTicket[] {
  const { unread } = holding();
  const due = [...unread].filter((found) => isForThisPage(found.ticket, manifest));
  for (const found of due) unread.delete(found);
  return due.sort((a, b) => expiryOf(a.ticket.id) - expiryOf(b.ticket.id));
}

/** Uses a ticket up. False if the page has already used it, or passed it on. */
export function spendTicket(found: FoundTicket): boolean {
  const wasHeld = holding().held.delete(found);
  if (wasHeld) saveSpares();
  return wasHeld;
}

import { shared } from '../../../polyfills/index.js';
import { isWithinScope } from '../../core/index.js';
import { type Manifest, manifestLink } from '../../manifest/index.js';

/** The IndexedDB database of waiting launches, and the `sessionStorage` key of a tab's tickets to them. */
export const LAUNCH_STORAGE = 'pwa-shim-launches';

/**
 * A tab's right to one stored hand-over. It lies in `sessionStorage`, the only thing that follows a
 * tab through redirects, and only between pages: a live page holds it in memory, so that a copy of
 * the tab gets none.
 */
export interface Ticket {
  version: 1;
  id: string;
  /**
   * The app's id and its manifest link. An app without a `start_url` has another id on each page.
   * Empty for a share, since a worker knows neither.
   */
  app: string[];
  scope: string;
  /** The pages of this tab that have held it. A copy made between pages parts from this list. */
  holders: string[];
  /**
   * How many frames of this origin, which all see the ticket, are around the page that it is for.
   * Without it, that is the outermost page in scope.
   */
  depth?: number;
  /** Why a share has no record. */
  failure?: string;
}

export const isExpired = (id: string): boolean => Number.parseInt(id, 10) < Date.now();

export const heldTickets = (): Set<Ticket> => shared('launch-tickets', () => new Set());

const namesOf = ({ id }: Manifest): string[] => [id, manifestLink()?.href ?? id];

function depthOf(view: Window): number {
  try {
    return view.frameElement ? depthOf(view.parent) + 1 : 0;
  } catch {
    // Older WebKit throws where the frame's parent is of another origin.
    return 0;
  }
}

function readTickets(): Ticket[] {
  try {
    return [...JSON.parse(sessionStorage.getItem(LAUNCH_STORAGE) ?? '[]')];
  } catch {
    return [];
  }
}

function writeTickets(storage: Storage, tickets: Ticket[]): void {
  if (tickets.length) storage.setItem(LAUNCH_STORAGE, JSON.stringify(tickets));
  else storage.removeItem(LAUNCH_STORAGE);
}

/** Throws where the tab's storage is blocked. */
export function giveTicket(tab: Window, id: string, manifest: Manifest): void {
  const { scope } = manifest;
  const ticket: Ticket = {
    version: 1,
    id,
    app: namesOf(manifest),
    scope,
    holders: [],
    depth: depthOf(tab),
  };
  // A new tab starts with a copy of this tab's tickets, which are not for it.
  writeTickets(tab.sessionStorage, tab === window ? [...readTickets(), ticket] : [ticket]);
}

/** Leaves the tickets that no consumer has used to the tab's next page. */
function putTicketsBack(): void {
  writeTickets(sessionStorage, [...heldTickets(), ...readTickets()]);
  heldTickets().clear();
}

function isForThisFrame({ depth, scope }: Ticket): boolean {
  if (depth !== undefined) return depth === depthOf(window);
  return depthOf(window) === 0 || !isWithinScope(parent.location.href, scope);
}

function isForThisPage(ticket: Ticket, manifest?: Manifest): boolean {
  const { version, app, scope } = ticket;
  if (version !== 1 || !isWithinScope(location.href, scope) || !isForThisFrame(ticket)) {
    return false;
  }
  return !manifest || !app.length || namesOf(manifest).some((name, index) => name === app[index]);
}

/** Moves this page's tickets from the tab's storage to its own memory, and drops the expired ones. */
export function takeTickets(manifest?: Manifest): { due: Ticket[]; hadAny: boolean } {
  const all = readTickets();
  if (!all.length) return { due: [], hadAny: false };
  const valid = all.filter((ticket) => ticket?.id && !isExpired(ticket.id));
  const due = valid.filter((ticket) => isForThisPage(ticket, manifest));
  writeTickets(
    sessionStorage,
    valid.filter((ticket) => !due.includes(ticket)),
  );
  for (const ticket of due) heldTickets().add(ticket);
  if (due.length) window.addEventListener('pagehide', putTicketsBack, { once: true });
  return { due, hadAny: true };
}

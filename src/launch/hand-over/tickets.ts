import { shared } from '../../../polyfills/index.js';
import { isWithinScope, manifestLink, toScope, withStorage } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';

/** The IndexedDB database of waiting launches, and the `sessionStorage` key of a tab's tickets to them. */
export const LAUNCH_STORAGE = 'pwa-shim-launches';

export type FailureCode = 'too-large' | 'lost';

/**
 * A tab's right to one stored hand-over. Between pages it lies in `sessionStorage`, the only thing
 * that follows a tab through any redirect. own-tickets.ts has it while a page is open.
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
  /** The pages of this tab that have had it. A copy made between pages parts from this list. */
  holders: string[];
  /**
   * How many frames of this origin, which all see the ticket, are around the page that it is for.
   * Without it, that is the outermost page in scope.
   */
  depth?: number;
  /** Why a share has no record, in words for a warning. */
  failure?: string;
  /** The same, as a code. The workers of the first three releases give none. */
  failureCode?: FailureCode;
  /** The share had none of the target's fields. */
  isEmpty?: boolean;
  /** A second copy travels in the referrer. Releases store it under this name. */
  hasTwin?: boolean;
  /** The Web Lock of the page that had it when this backup was written. */
  heldBy?: string;
}

/** What those workers write for each of their limits. */
const RELEASED_LIMITS = [
  'it is over 256 MiB',
  'it has over 100 files',
  'its text is over 100000 characters',
];

export const failureCodeOf = ({ failure = '', failureCode }: Ticket): FailureCode =>
  failureCode ?? (RELEASED_LIMITS.includes(failure) ? 'too-large' : 'lost');

export const expiryOf = (id: string): number => Number.parseInt(id, 10);

export const isExpired = (id: string): boolean => expiryOf(id) < Date.now();

/** The ids of this page's own hand-overs that are still under way. */
export const ticketsBeingSent = (): Set<string> => shared('tickets-being-sent', () => new Set());

const namesOf = ({ id }: Manifest): string[] => [id, manifestLink()?.href ?? id];

function depthOf(view: Window): number {
  try {
    return view.frameElement ? depthOf(view.parent) + 1 : 0;
  } catch {
    // Older WebKit throws where the frame's parent is of another origin.
    return 0;
  }
}

export function readTickets(key: string): Ticket[] {
  const stored = withStorage((storage) => [...JSON.parse(storage.getItem(key) ?? '[]')]);
  return stored?.filter((ticket) => ticket?.id) ?? [];
}

/** Takes some tickets out from under a key, and the expired ones, and puts others in. Never throws. */
export function replaceTickets(key: string, removed: Set<string>, added: Ticket[]): void {
  const others = readTickets(key).filter(({ id }) => !removed.has(id) && !isExpired(id));
  const tickets = [...added, ...others];
  // If this fails, the page that is open can still deliver what it has.
  withStorage((storage) =>
    tickets.length ? storage.setItem(key, JSON.stringify(tickets)) : storage.removeItem(key),
  );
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
  const tickets = tab === window ? [...readTickets(LAUNCH_STORAGE), ticket] : [ticket];
  tab.sessionStorage.setItem(LAUNCH_STORAGE, JSON.stringify(tickets));
}

function isForThisFrame({ depth, scope }: Ticket): boolean {
  if (depth !== undefined) return depth === depthOf(window);
  return depthOf(window) === 0 || !isWithinScope(parent.location.href, scope);
}

function isInScope({ app, scope }: Ticket, manifest?: Manifest): boolean {
  // Some hosts redirect `/app/` to `/app`.
  if (isWithinScope(location.href, scope) || `${toScope(new URL(location.href))}/` === scope) {
    return true;
  }
  // A share has its worker's scope, and the app's own may be wider.
  const isOfApp = (url: string): boolean => !!manifest && isWithinScope(url, manifest.scope);
  return !app.length && isOfApp(scope) && isOfApp(location.href);
}

/** Without a manifest, as far as that can be told. */
export function isForThisPage(ticket: Ticket, manifest?: Manifest): boolean {
  const { version, app } = ticket;
  if (version !== 1 || !isInScope(ticket, manifest) || !isForThisFrame(ticket)) return false;
  return !manifest || !app.length || namesOf(manifest).some((name, index) => name === app[index]);
}

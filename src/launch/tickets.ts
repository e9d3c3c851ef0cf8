import { shared } from '../../polyfills/index.js';
import { LAUNCH_STORAGE } from './storage-names.js';

/**
 * A tab's right to one stored hand-over. It lies in `sessionStorage`, the only thing that follows a
 * tab through redirects, and only between pages: a live page holds it in memory, so that a copy of
 * the tab gets none.
 */
export interface Ticket {
  version: 1;
  id: string;
  /** The app's id and its manifest link. An app without a `start_url` has another id on each page. */
  app: string[];
  scope: string;
  /** The pages of this tab that have held it. A copy made between pages parts from this list. */
  holders: string[];
}

export const heldTickets = (): Set<Ticket> => shared('launch-tickets', () => new Set());

export function hasTickets(): boolean {
  try {
    return !!sessionStorage.getItem(LAUNCH_STORAGE);
  } catch {
    return false;
  }
}

export function readTickets(storage: Storage): Ticket[] {
  try {
    return [...JSON.parse(storage.getItem(LAUNCH_STORAGE) ?? '[]')];
  } catch {
    return [];
  }
}

export function writeTickets(storage: Storage, tickets: Ticket[]): void {
  if (tickets.length) storage.setItem(LAUNCH_STORAGE, JSON.stringify(tickets));
  else storage.removeItem(LAUNCH_STORAGE);
}

/** Leaves the tickets that no consumer has used to the tab's next page. */
export function putTicketsBack(): void {
  writeTickets(sessionStorage, [...heldTickets(), ...readTickets(sessionStorage)]);
  heldTickets().clear();
}

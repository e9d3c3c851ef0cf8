import { isWithinScope, warn } from '../core/index.js';
import { type Manifest, manifestLink } from '../manifest/index.js';
import { deliver } from './deliver.js';
import {
  isExpired,
  randomId,
  removeExpired,
  removeLaunches,
  storeLaunches,
  takeLaunches,
} from './launch-store.js';
import {
  hasTickets,
  heldTickets,
  putTicketsBack,
  readTickets,
  type Ticket,
  writeTickets,
} from './tickets.js';
import type { Launch } from './types.js';

const ignore = (): void => {};
const namesOf = ({ id }: Manifest): string[] => [id, manifestLink()?.href || id];

/** Writes under way. Leaving the page would abort them. */
const writes = new Set<Promise<unknown>>();

/** Stores launches, and sends a tab to the first one's target. Returns false if it could not store them. */
export async function send(launches: Launch[], manifest: Manifest, tab: Window): Promise<boolean> {
  removeExpired().catch(ignore);
  const write = storeLaunches(launches).then((id) => {
    const ticket: Ticket = {
      version: 1,
      id,
      app: namesOf(manifest),
      scope: manifest.scope,
      holders: [],
    };
    try {
      // A new tab starts with a copy of this tab's tickets, which are not for it.
      writeTickets(tab.sessionStorage, [
        ...(tab === window ? readTickets(sessionStorage) : []),
        ticket,
      ]);
    } catch (error) {
      removeLaunches(id).catch(ignore);
      throw error;
    }
  });
  const settled: Promise<unknown> = write.catch(ignore).then(() => writes.delete(settled));
  writes.add(settled);
  try {
    await write;
  } catch (error) {
    warn('storage-unavailable', undefined, error);
    return false;
  }
  const { targetURL } = launches[0] as Launch;
  if (tab === window) {
    while (writes.size) await Promise.all(writes);
    location.assign(targetURL);
  } else {
    tab.location.replace(targetURL);
    tab.opener = null;
  }
  return true;
}

/** Queues the launches that wait for this tab and this app. Returns whether there were any. */
export async function receive(manifest: Manifest | null): Promise<boolean> {
  if (!hasTickets()) return false;
  const isForThisApp = ({ version, app, scope }: Ticket): boolean =>
    version === 1 &&
    isWithinScope(location.href, scope) &&
    (!manifest || namesOf(manifest).some((name, index) => name === app[index]));
  const waiting = readTickets(sessionStorage).filter(
    (ticket) => ticket?.id && !isExpired(ticket.id),
  );
  const tickets = waiting.filter(isForThisApp);
  writeTickets(
    sessionStorage,
    waiting.filter((ticket) => !tickets.includes(ticket)),
  );
  for (const ticket of tickets) {
    ticket.holders.push(randomId());
    heldTickets().add(ticket);
    window.addEventListener('pagehide', putTicketsBack, { once: true });
  }

  for (const ticket of tickets) {
    const launches = await takeLaunches(ticket.id, ticket.holders);
    let isClaimed = false;
    const claim = (): boolean => {
      if (!isClaimed && heldTickets().delete(ticket)) {
        isClaimed = true;
        removeLaunches(ticket.id).catch(ignore);
      }
      return isClaimed;
    };
    if (launches) deliver(launches, claim);
    else heldTickets().delete(ticket);
  }
  removeExpired().catch(ignore);
  return tickets.length > 0;
}

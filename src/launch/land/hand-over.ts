// The sending half of a launch that crosses to another document.
import { inTime } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import { filesOf, type Launch } from '../types.js';
import { warn } from '../warnings.js';
import {
  newLaunchId,
  removeExpired,
  removeLaunches,
  storeLaunches,
  timeToCopy,
} from './launch-store.js';
import { openEmptyTab } from './new-tab.js';
import { giveTicket, LAUNCH_STORAGE, replaceTickets, ticketsBeingSent } from './tickets.js';

/** Writes under way. Leaving the page would abort them. */
const writes = new Set<Promise<boolean>>();

async function store(launches: Launch[], manifest: Manifest, tab: Window): Promise<boolean> {
  const id = newLaunchId();
  let write: Promise<void> | undefined;
  try {
    // First, so that a tab which is reloaded during the write can say that the launch was lost.
    giveTicket(tab, id, manifest);
    ticketsBeingSent().add(id);
    write = storeLaunches(id, launches);
    await inTime(write, timeToCopy(filesOf(launches)));
    return true;
  } catch (error) {
    replaceTickets(LAUNCH_STORAGE, new Set([id]), []);
    // Storage that hung may yet finish the write.
    write?.then(
      () => removeLaunches(id),
      () => {},
    );
    warn('storage-unavailable', error);
    return false;
  } finally {
    ticketsBeingSent().delete(id);
  }
}

/** Stores launches, and sends a tab to the first one's target. Returns false if it could not store them. */
export async function send(launches: Launch[], manifest: Manifest, tab: Window): Promise<boolean> {
  removeExpired();
  const write = store(launches, manifest, tab);
  writes.add(write);
  const isStored = await write;
  writes.delete(write);

  const { targetURL } = launches[0] as Launch;
  if (tab === window) {
    while (isStored && writes.size) await Promise.all(writes);
    if (isStored) location.assign(targetURL);
  } else if (isStored) {
    tab.location.replace(targetURL);
    tab.opener = null;
  } else {
    tab.close();
  }
  return isStored;
}

/** Also false where the tab is blocked. It opens before this returns, while a click still counts. */
export async function sendToNewTab(launches: Launch[], manifest: Manifest): Promise<boolean> {
  const tab = openEmptyTab((launches[0] as Launch).targetURL);
  return !!tab && send(launches, manifest, tab);
}

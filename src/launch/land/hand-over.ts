// The sending half of a launch that crosses to another document.
import { inTime, warn } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import { filesOf, type Launch } from '../types.js';
import {
  newLaunchId,
  removeExpired,
  removeLaunches,
  storeLaunches,
  timeToCopy,
} from './launch-store.js';
import { giveTicket } from './tickets.js';

/** Writes under way. Leaving the page would abort them. */
const writes = new Set<Promise<boolean>>();

async function store(launches: Launch[], manifest: Manifest, tab: Window): Promise<boolean> {
  const id = newLaunchId();
  const write = storeLaunches(id, launches);
  try {
    await inTime(write, timeToCopy(filesOf(launches)));
    giveTicket(tab, id, manifest);
    return true;
  } catch (error) {
    // Storage that hung may yet finish the write.
    write.then(
      () => removeLaunches(id),
      () => {},
    );
    warn('storage-unavailable', error);
    return false;
  }
}

/** Stores launches, and sends a tab to the first one's target. Returns false if it could not store them. */
export async function send(launches: Launch[], manifest: Manifest, tab: Window): Promise<boolean> {
  removeExpired();
  const write = store(launches, manifest, tab);
  writes.add(write);
  const isStored = await write;
  writes.delete(write);
  if (!isStored) return false;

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

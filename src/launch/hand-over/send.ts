// The sending half of a launch that crosses to another document.
import { createLifetime, inTimeOrUndo, timeToCopy } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import { deliver } from '../deliver/deliver.js';
import { watchRoute } from '../navigate/by-router.js';
import { navigateAndStay } from '../navigate/navigate-and-stay.js';
import { openEmptyTab } from '../navigate/new-tab.js';
import { filesOf, type Launch } from '../types.js';
import { warn } from '../warnings.js';
import { newLaunchId, removeExpired, removeLaunches, storeLaunches } from './launch-store.js';
import { giveTicket, LAUNCH_STORAGE, replaceTickets, ticketsBeingSent } from './tickets.js';

/** Writes under way. Leaving the page would abort them. */
const writes = new Set<Promise<boolean>>();

async function store(
  id: string,
  launches: Launch[],
  manifest: Manifest,
  tab: Window,
): Promise<boolean> {
  try {
    // First, so that a tab which is reloaded during the write can say that the launch was lost.
    giveTicket(tab, id, manifest);
    ticketsBeingSent().add(id);
    const extraMs = timeToCopy(filesOf(launches));
    await inTimeOrUndo(storeLaunches(id, launches), extraMs, () => removeLaunches(id));
    return true;
  } catch (error) {
    replaceTickets(LAUNCH_STORAGE, new Set([id]), []);
    warn('storage-unavailable', error);
    return false;
  } finally {
    ticketsBeingSent().delete(id);
  }
}

/** If the page is still here after the navigation, it gets the launches itself, and needs no ticket. */
async function goInThisTab(id: string, launches: Launch[]): Promise<void> {
  const { targetURL } = launches[0] as Launch;
  const settled = watchRoute(targetURL);
  if (!(await navigateAndStay(targetURL))) return;

  // The ticket stays while the route mounts and the handles are made, in case the tab goes on to another page.
  ticketsBeingSent().add(id);
  const here = createLifetime();
  here.listen(window, 'pagehide', here.dispose);
  here.add(() => ticketsBeingSent().delete(id));
  await settled().catch((error) => warn('navigation-failed', error));

  function dropTicket(): boolean {
    if (here.isOver) return false;
    here.dispose();
    replaceTickets(LAUNCH_STORAGE, new Set([id]), []);
    removeLaunches(id);
    return true;
  }
  if (!here.isOver) await deliver(launches, { beforeQueue: dropTicket });
}

/** Stores launches, and sends a tab to the first one's target. Returns false if it could not store them. */
export async function send(launches: Launch[], manifest: Manifest, tab: Window): Promise<boolean> {
  removeExpired();
  const id = newLaunchId();
  const write = store(id, launches, manifest, tab);
  writes.add(write);
  const isStored = await write;
  writes.delete(write);

  const { targetURL } = launches[0] as Launch;
  if (tab === window) {
    while (isStored && writes.size) await Promise.all(writes);
    if (isStored) await goInThisTab(id, launches);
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

// Which copies the open tabs are using. Those are never evicted.
import { heldLocks, takeLock } from '../../core/index.js';
import { keptCopies, keptRows } from './kept-state.js';

const LOCK_PREFIX = 'pwa-shim-copy/';

function lock(id: string): void {
  const { locks } = keptRows();
  if (!locks.has(id)) locks.set(id, takeLock(LOCK_PREFIX + id));
}

function unlock(id: string): void {
  const { locks } = keptRows();
  locks.get(id)?.();
  locks.delete(id);
}

const lockAll = (): void => keptCopies().inUse.forEach(lock);
const unlockAll = (): void => keptCopies().inUse.forEach(unlock);

export function useCopy(id: string): void {
  keptCopies().inUse.add(id);
  lock(id);
  // A lock keeps the page out of the back/forward cache, and for Firefox `pagehide` is too late.
  addEventListener('beforeunload', unlockAll);
  // The page may stay after all, and the user must leave it to work in another tab.
  for (const type of ['pageshow', 'blur']) addEventListener(type, lockAll);
}

export function releaseCopy(id: string): void {
  keptCopies().inUse.delete(id);
  unlock(id);
}

/** The ids, for this tab and all the others. */
export async function copiesInUse(): Promise<string[]> {
  const locks = (await heldLocks()).filter((name) => name.startsWith(LOCK_PREFIX));
  return [...keptCopies().inUse, ...locks.map((name) => name.slice(LOCK_PREFIX.length))];
}

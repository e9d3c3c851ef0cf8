// Which copies the open tabs are using. Those are never evicted.
import { heldLocks, takeLock } from '../../core/index.js';
import { keptCopies, keptRows } from './kept-state.js';

const LOCK_PREFIX = 'pwa-shim-copy/';

export function useCopy(id: string): void {
  const { locks } = keptRows();
  keptCopies().inUse.add(id);
  if (!locks.has(id)) locks.set(id, takeLock(LOCK_PREFIX + id));
}

export function releaseCopy(id: string): void {
  const { locks } = keptRows();
  keptCopies().inUse.delete(id);
  locks.get(id)?.();
  locks.delete(id);
}

/** The ids, for this tab and all the others. */
export async function copiesInUse(): Promise<string[]> {
  const locks = (await heldLocks()).filter((name) => name.startsWith(LOCK_PREFIX));
  return [...keptCopies().inUse, ...locks.map((name) => name.slice(LOCK_PREFIX.length))];
}

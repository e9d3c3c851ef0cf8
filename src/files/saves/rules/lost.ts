// Rule 4: what the page has in memory is never dropped because storage lost it.

/**
 * A random text in the store, which goes when the store is cleared. It is empty in a store that has
 * only format 1, and absent where there is no store.
 */
export type Epoch = string | undefined;

/** For a save that is no longer in the store. If it was not lost, another page has deleted it. */
export const wasLost = (storedIn: Epoch, now: Epoch): boolean =>
  now === undefined || (storedIn !== '' && storedIn !== now);

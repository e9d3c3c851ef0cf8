import { promisifyRequest, type UseStore } from 'idb-keyval';

/** Storage that takes longer than this counts as blocked. Safari's can hang for good. */
const STORAGE_TIMEOUT_MS = 4000;

/** Rejects if storage has not done `work` in time. The work itself goes on. */
export function inTime<Result>(work: Promise<Result>, extraMs = 0): Promise<Result> {
  return new Promise((resolve, reject) => {
    const limit = STORAGE_TIMEOUT_MS + extraMs;
    const message = `no answer in ${Math.round(limit / 1000)} s`;
    const giveUp = (): void => reject(Object.assign(new Error(message), { name: 'TimeoutError' }));
    const timer = setTimeout(giveUp, limit);
    work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

export const isTimeout = (error: unknown): boolean =>
  (error as Error | null)?.name === 'TimeoutError';

/**
 * A store for idb-keyval, opened at its first use. Unlike that library's own, it lets go when the
 * app deletes the database, as a log-out may, and opens a new one at the next use.
 */
export function openStore(databaseName: string, storeName: string): UseStore {
  let opening: Promise<IDBDatabase> | undefined;
  const forget = (): void => {
    opening = undefined;
  };

  async function open(): Promise<IDBDatabase> {
    const request = indexedDB.open(databaseName);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName);
    const database = await promisifyRequest(request);
    database.onclose = forget;
    database.onversionchange = () => {
      database.close();
      forget();
    };
    return database;
  }

  return async (mode, use) => {
    if (!opening) {
      opening = open();
      opening.catch(forget);
    }
    const database = await opening;
    return use(database.transaction(storeName, mode).objectStore(storeName));
  };
}

/** The message of `storage-unavailable`, for each feature that stores something. */
export const storageUnavailable = (error: unknown): string =>
  `Storage is blocked, full or hanging (${error}), so key choices last for this page and launches are delivered in place.`;

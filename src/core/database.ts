import { promisifyRequest, type UseStore } from 'idb-keyval';
import { setPatientTimer } from './patient-timer.js';

/**
 * Storage that takes longer than this counts as blocked. Safari's can hang for good.
 * https://webkit.org/b/226547
 */
const STORAGE_TIMEOUT_MS = 4000;
/** What slow storage needs on top of that: it copies 10 MB, or notes 100 files, in a second. */
const MS_PER_BYTE = 1 / 10_000;
const MS_PER_FILE = 10;

/** The `extraMs` for storing these. A handle is stored by reference. */
export const timeToCopy = (files: (Blob | FileSystemHandle)[]): number =>
  files.reduce((ms, file) => ms + MS_PER_FILE + ('size' in file ? file.size * MS_PER_BYTE : 0), 0);

/** Rejects if storage has not done `work` in time. The work itself goes on. */
export function inTime<Result>(work: Promise<Result>, extraMs = 0): Promise<Result> {
  return new Promise((resolve, reject) => {
    const limit = STORAGE_TIMEOUT_MS + extraMs;
    const message = `no answer in ${Math.round(limit / 1000)} s`;
    const giveUp = (): void => reject(Object.assign(new Error(message), { name: 'TimeoutError' }));
    work.then(resolve, reject).then(setPatientTimer(giveUp, limit));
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

/** Finds out without creating it. */
export async function hasDatabase(name: string): Promise<boolean> {
  if (indexedDB.databases)
    return (await indexedDB.databases()).some((each) => each.name === name && each.version);
  // Firefox has no list before 126.
  const request = indexedDB.open(name);
  request.onupgradeneeded = () => request.transaction?.abort();
  const database = await promisifyRequest(request).catch(() => undefined);
  database?.close();
  return !!database;
}

/** The message of `storage-unavailable`, for each feature that stores something. */
export const storageUnavailable = (error: unknown): string =>
  `Storage is blocked, full or hanging (${error}), so key choices last for this page and launches are delivered in place.`;

import { createStore, delMany, get, keys, set, type UseStore, update } from 'idb-keyval';
import { isHandle } from './deliver.js';
import { LAUNCH_STORAGE } from './storage-names.js';
import type { Launch, LaunchFile } from './types.js';

interface StoredLaunches {
  version: 1;
  launches: Launch[];
}

/** Long enough for a detour through a login page. */
const LIFETIME_MS = 10 * 60 * 1000;

let opened: UseStore | undefined;
function store(): UseStore {
  opened ??= createStore(LAUNCH_STORAGE, 'launches');
  return opened;
}

export const randomId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

// An id starts with its expiry, so that clearing out has no record to open.
export const isExpired = (id: string): boolean => Number.parseInt(id, 10) < Date.now();

// Apart from the record, because changing that would have the browser write its files again.
const holderKey = (id: string): string => `${id}/holder`;

/** A stand-in, which unlike a native handle has its own properties, cannot be stored; its file can. */
const toStorable = (file: LaunchFile): LaunchFile | Promise<File> =>
  isHandle(file) && Object.keys(file).length ? file.getFile() : file;

export async function storeLaunches(given: Launch[]): Promise<string> {
  const id = `${Date.now() + LIFETIME_MS}-${randomId()}`;
  const launches = await Promise.all(
    given.map(async ({ targetURL, files }) => ({
      targetURL,
      files: await Promise.all(files.map(toStorable)),
    })),
  );
  await set(id, { version: 1, launches } satisfies StoredLaunches, store());
  return id;
}

/** Makes the last of `holders` the holder, unless a page of another tab is. Returns the launches if so. */
export async function takeLaunches(id: string, holders: string[]): Promise<Launch[] | undefined> {
  let isOurs = false;
  const takeOver = (holder?: string): string | undefined => {
    isOurs = !holder || holders.includes(holder);
    return isOurs ? holders[holders.length - 1] : holder;
  };
  await update<string | undefined>(holderKey(id), takeOver, store());
  const record = isOurs ? await get<StoredLaunches>(id, store()) : undefined;
  if (isOurs && !record) await removeLaunches(id);
  return record?.version === 1 ? record.launches : undefined;
}

export const removeLaunches = (id: string): Promise<void> => delMany([id, holderKey(id)], store());

export async function removeExpired(): Promise<void> {
  await delMany((await keys<string>(store())).filter(isExpired), store());
}

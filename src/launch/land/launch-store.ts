import { delMany, get, keys, set, update } from 'idb-keyval';
import { openStore } from '../../core/index.js';
import { isHandle, type Launch, type LaunchFile } from '../types.js';
import { isExpired, LAUNCH_STORAGE } from './tickets.js';

/** A file as plain data, for WebKit's private windows, which store no `File`. */
interface FileBytes extends Pick<File, 'name' | 'type' | 'lastModified'> {
  bytes: ArrayBuffer;
}

interface StoredLaunches {
  version: 1;
  launches: Launch[];
}

interface StoredShare {
  version: 2;
  launches: { targetURL: string; files: (File | FileBytes)[] }[];
  /** The names of the files that `accept` refused. */
  rejected: string[];
}

export interface Waiting {
  launches: Launch[];
  rejected: string[];
}

/** Long enough for a detour through a login page. */
const LIFETIME_MS = 10 * 60 * 1000;
const SHARE_MARK = '-share';
/** What slow storage needs on top of the usual limit: it copies 10 MB, or notes 100 files, in a second. */
const MS_PER_BYTE = 1 / 10_000;
const MS_PER_FILE = 10;

const store = /* @__PURE__ */ openStore(LAUNCH_STORAGE, 'launches');

export const randomId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** An id starts with its expiry, so that clearing out has no record to open. */
export const newLaunchId = (): string => `${Date.now() + LIFETIME_MS}-${randomId()}`;

// Apart from the record, because changing that would have the browser write its files again.
const holderKey = (id: string): string => `${id}/holder`;

export const timeToCopy = (files: LaunchFile[]): number =>
  files.reduce((ms, file) => ms + MS_PER_FILE + (isHandle(file) ? 0 : file.size * MS_PER_BYTE), 0);

/** A stand-in, which unlike a native handle has its own properties, cannot be stored; its file can. */
const toStorable = (file: LaunchFile): LaunchFile | Promise<File> =>
  isHandle(file) && Object.keys(file).length ? file.getFile() : file;

export async function storeLaunches(id: string, given: Launch[]): Promise<void> {
  const launches = await Promise.all(
    given.map(async ({ targetURL, files }) => ({
      targetURL,
      files: await Promise.all(files.map(toStorable)),
    })),
  );
  await set(id, { version: 1, launches } satisfies StoredLaunches, store);
}

async function toBytes(file: File): Promise<FileBytes> {
  const { name, type, lastModified } = file;
  return { name, type, lastModified, bytes: await file.arrayBuffer() };
}

/** Without a `targetURL`, there is nothing but the refusal. Returns the id. */
export async function storeShare(share: {
  targetURL?: string;
  files: File[];
  rejected: string[];
}): Promise<string> {
  const { targetURL, rejected } = share;
  const id = newLaunchId() + SHARE_MARK;
  const write = (files: (File | FileBytes)[]): Promise<void> => {
    const launches = targetURL ? [{ targetURL, files }] : [];
    return set(id, { version: 2, launches, rejected } satisfies StoredShare, store);
  };
  await write(share.files).catch(async () => write(await Promise.all(share.files.map(toBytes))));
  return id;
}

/** The ids of the shares that no page has claimed, the oldest first. Clears out what has expired. */
export async function pendingShares(): Promise<string[]> {
  await removeExpired();
  return (await keys<string>(store)).filter((id) => id.endsWith(SHARE_MARK));
}

function open(record: StoredLaunches | StoredShare | undefined): Waiting | undefined {
  if (record?.version === 1) return { launches: record.launches, rejected: [] };
  if (record?.version !== 2) return undefined;
  const toFile = (file: File | FileBytes): File =>
    file instanceof File ? file : new File([file.bytes], file.name, file);
  const launches = record.launches.map(({ targetURL, files }) => ({
    targetURL,
    files: files.map(toFile),
  }));
  return { launches, rejected: record.rejected };
}

/** Makes the last of `holders` the holder, unless a page of another tab is. Returns what waits, if so. */
export async function takeLaunches(id: string, holders: string[]): Promise<Waiting | undefined> {
  let isOurs = false;
  const takeOver = (holder?: string): string | undefined => {
    isOurs = !holder || holders.includes(holder);
    return isOurs ? holders[holders.length - 1] : holder;
  };
  await update<string | undefined>(holderKey(id), takeOver, store);
  if (!isOurs) return undefined;
  const record = await get<StoredLaunches | StoredShare>(id, store);
  if (!record) await removeLaunches(id);
  return open(record);
}

/** Never rejects: what cannot be removed now expires. */
export const removeLaunches = (id: string): Promise<void> =>
  delMany([id, holderKey(id)], store).catch(() => {});

/** Never rejects. */
export const removeExpired = (): Promise<void> =>
  keys<string>(store)
    .then((all) => delMany(all.filter(isExpired), store))
    .catch(() => {});

import { delMany, get, keys, set, update } from 'idb-keyval';
import { bytesOf, openStore, randomId, storeOrAsBytes } from '../../core/index.js';
import { isStandIn } from '../../files/index.js';
import { isHandle, type Launch, type LaunchFile, looseFilesOf } from '../types.js';
import { isExpired, LAUNCH_STORAGE } from './tickets.js';

/** A file as plain data, where a `File` cannot be stored. */
interface FileBytes extends Pick<File, 'name' | 'type' | 'lastModified'> {
  bytes: ArrayBuffer;
}

interface StoredLaunches {
  version: 1;
  launches: Launch[];
}

/** A share, or a hand-over whose files had to be stored as bytes. */
interface StoredWithBytes {
  version: 2;
  launches: { targetURL: string; files: (LaunchFile | FileBytes)[] }[];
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

const store = /* @__PURE__ */ openStore(LAUNCH_STORAGE, 'launches');

/** An id starts with its expiry, so that clearing out has no record to open. */
export const newLaunchId = (): string => `${Date.now() + LIFETIME_MS}-${randomId()}`;

export const isShareId = (id: string): boolean => id.endsWith(SHARE_MARK);

// Apart from the record, because changing that would have the browser write its files again.
const holderKey = (id: string): string => `${id}/holder`;

/** A stand-in cannot be stored; its file can. */
const toStorable = (file: LaunchFile): LaunchFile | Promise<File> =>
  isHandle(file) && isStandIn(file) ? file.getFile() : file;

async function toBytes(file: LaunchFile): Promise<LaunchFile | FileBytes> {
  if (isHandle(file)) return file;
  const { name, type, lastModified } = file;
  return { name, type, lastModified, bytes: await bytesOf(file) };
}

const mapFiles = <Stored>(
  launches: Launch[],
  convert: (file: LaunchFile) => Stored | Promise<Stored>,
): Promise<{ targetURL: string; files: Stored[] }[]> =>
  Promise.all(
    launches.map(async ({ targetURL, files }) => ({
      targetURL,
      files: await Promise.all(files.map(convert)),
    })),
  );

function write(id: string, record: StoredLaunches | (Waiting & { version: 2 })): Promise<void> {
  async function writeBytes(): Promise<void> {
    const launches = await mapFiles(record.launches, toBytes);
    const asBytes: StoredWithBytes = { rejected: [], ...record, version: 2, launches };
    await set(id, asBytes, store);
  }
  return storeOrAsBytes(looseFilesOf(record.launches), () => set(id, record, store), writeBytes);
}

export async function storeLaunches(id: string, launches: Launch[]): Promise<void> {
  await write(id, { version: 1, launches: await mapFiles(launches, toStorable) });
}

/** Without a `targetURL`, there is nothing but the refusal. Returns the id. */
export async function storeShare(share: {
  targetURL?: string;
  files: File[];
  rejected: string[];
}): Promise<string> {
  const { targetURL, files, rejected } = share;
  const id = newLaunchId() + SHARE_MARK;
  await write(id, { version: 2, launches: targetURL ? [{ targetURL, files }] : [], rejected });
  return id;
}

/** The ids of the shares that no page has claimed, the oldest first. Clears out what has expired. */
export async function pendingShares(): Promise<string[]> {
  await removeExpired();
  return (await keys<string>(store)).filter(isShareId);
}

function open(record: StoredLaunches | StoredWithBytes | undefined): Waiting | undefined {
  if (record?.version === 1) return { launches: record.launches, rejected: [] };
  if (record?.version !== 2) return undefined;
  const toFile = (file: LaunchFile | FileBytes): LaunchFile =>
    file instanceof File || 'kind' in file ? file : new File([file.bytes], file.name, file);
  const launches = record.launches.map(({ targetURL, files }) => ({
    targetURL,
    files: files.map(toFile),
  }));
  return { launches, rejected: record.rejected };
}

/**
 * Makes the last of `holders` the holder, and returns what waits. It is `taken` where a page of
 * another tab is the holder, unless `fromAnyHolder` is set.
 */
export async function takeLaunches(
  id: string,
  holders: string[],
  fromAnyHolder = false,
): Promise<Waiting | 'taken' | 'missing'> {
  let isOurs = false;
  const takeOver = (holder?: string): string | undefined => {
    isOurs = !holder || fromAnyHolder || holders.includes(holder);
    return isOurs ? holders[holders.length - 1] : holder;
  };
  await update<string | undefined>(holderKey(id), takeOver, store);
  if (!isOurs) return 'taken';
  const record = await get<StoredLaunches | StoredWithBytes>(id, store);
  if (!record) removeLaunches(id);
  return open(record) ?? 'missing';
}

/** Never rejects: what cannot be removed now expires. */
export const removeLaunches = (id: string): Promise<void> =>
  delMany([id, holderKey(id)], store).catch(() => {});

/** Never rejects. */
export const removeExpired = (): Promise<void> =>
  keys<string>(store)
    .then((all) => delMany(all.filter(isExpired), store))
    .catch(() => {});

// The copies in the origin-private file system, and their index in IndexedDB.
import { get, promisifyRequest, set, update } from 'idb-keyval';
import { createQueue, hasDatabase, inTime, openStore } from '../../core/index.js';
import { canStoreHandle } from '../handles/stand-in.js';
import { eachChunk } from '../streams/read-blob.js';
import { type KeptIndex, withListed } from './kept-index.js';
import { unwrapped } from './wrap.js';

export const FOLDER = 'pwa-shim-files';
const RECORD = 'index';
const store = /* @__PURE__ */ openStore(FOLDER, 'files');

/** Chromium writes small files twice as fast in parallel, and gains little from more than this. */
export const FILES_AT_ONCE = 16;

export const canWritePrivateFiles = (): boolean =>
  !!navigator.storage?.getDirectory && !!window.FileSystemFileHandle?.prototype.createWritable;

export const subfolder = (
  parent: FileSystemDirectoryHandle,
  name: string,
): Promise<FileSystemDirectoryHandle> =>
  unwrapped(parent, () => parent.getDirectoryHandle(name, { create: true }));

/** Rejects where the browser's handles would be of no use to the app. */
export async function ourFolder(): Promise<FileSystemDirectoryHandle> {
  if (!canWritePrivateFiles()) throw new Error('this browser cannot write private files');
  const root = await navigator.storage.getDirectory();
  if (!canStoreHandle(root)) throw new Error('this browser cannot store a handle');
  return subfolder(root, FOLDER);
}

export async function entriesOf(folder: FileSystemDirectoryHandle): Promise<FileSystemHandle[]> {
  const entries: FileSystemHandle[] = [];
  const values = (folder as unknown as { values(): AsyncIterator<FileSystemHandle> }).values();
  for (let step = await values.next(); !step.done; step = await values.next())
    entries.push(step.value);
  return entries;
}

/** Calls `visit` for a handle and, if it is a folder's, for all that is inside. */
export async function walk(
  handle: FileSystemHandle,
  path: string[],
  visit: (handle: FileSystemHandle, path: string[]) => Promise<void>,
): Promise<void> {
  await visit(handle, path);
  if (handle.kind === 'file') return;
  for (const child of await entriesOf(handle as FileSystemDirectoryHandle))
    await walk(child, [...path, child.name], visit);
}

export const hasIndex = (): Promise<boolean> => hasDatabase(FOLDER);

export const readIndex = (): Promise<KeptIndex | undefined> => get<KeptIndex>(RECORD, store);

export const changeIndex = (change: (index?: KeptIndex) => KeptIndex): Promise<void> =>
  update<KeptIndex>(RECORD, change, store);

/** Notes that what is in a file now has reached the user, or is held. */
export const markSaved = (key: string, savedAt = Date.now()): Promise<void> =>
  set(`saved/${key}`, { version: 1, savedAt }, store);

export const savedAtOf = async (key: string): Promise<number> =>
  (await get<{ savedAt: number }>(`saved/${key}`, store))?.savedAt ?? 0;

const forgetSaved = (id: string): Promise<unknown> =>
  store('readwrite', (all) =>
    promisifyRequest(all.delete(IDBKeyRange.bound(`saved/${id}/`, `saved/${id}/\uffff`))),
  );

let unnoted: { ids: Set<string>; noted: Promise<void> } | undefined;
const inOrder = /* @__PURE__ */ createQueue();

/** Marks a copy as the latest in use. An app may read a thousand at once, so these are written together. */
export function noteUse(id: string): Promise<void> {
  if (!unnoted) {
    const ids = new Set<string>();
    const noted = inOrder(() => {
      unnoted = undefined;
      return changeIndex((index) =>
        withListed(index, index?.files.filter((file) => ids.has(file.id)) ?? []),
      );
    });
    unnoted = { ids, noted };
  }
  unnoted.ids.add(id);
  return unnoted.noted;
}

/** How a copy reports, and how long it may take over each step. */
export interface Pace {
  extraMs: number;
  onCopied?(bytes: number): void;
}

/** Writes a whole file, or leaves what was there. In parts, since Firefox is many times slower with one large blob. */
export async function overwrite(
  handle: FileSystemFileHandle,
  file: Blob,
  { extraMs, onCopied }: Pace,
): Promise<void> {
  const stream = await inTime(
    unwrapped(handle, () => handle.createWritable()),
    extraMs,
  );
  try {
    await eachChunk(file, async (bytes) => {
      await inTime(stream.write(bytes), extraMs);
      onCopied?.(bytes.length);
    });
    await inTime(stream.close(), extraMs);
  } catch (error) {
    stream.abort().catch(() => {});
    throw error;
  }
}

export async function writeFile(
  parent: FileSystemDirectoryHandle,
  name: string,
  file: Blob,
  pace: Pace,
): Promise<FileSystemFileHandle> {
  const handle = await inTime(
    unwrapped(parent, () => parent.getFileHandle(name, { create: true })),
    pace.extraMs,
  );
  await overwrite(handle, file, pace);
  return handle;
}

/** Removes each copy that the index has lost, also to a log-out that deleted the database. It waits for `most` of them. */
export async function sweep(
  folder: FileSystemDirectoryHandle,
  most = FILES_AT_ONCE,
): Promise<void> {
  const present = (await entriesOf(folder)).map(({ name }) => name);
  // Read after the folder, since another tab lists a file before it makes the copy.
  const listed = new Set((await readIndex())?.files.map(({ id }) => id));
  const lost = present.filter((id) => !listed.has(id));

  async function remove(ids: string[]): Promise<void> {
    for (const id of ids) {
      // One that is being written stays until the next sweep.
      await unwrapped(folder, () => folder.removeEntry(id, { recursive: true }))
        .then(() => forgetSaved(id))
        .catch(() => {});
    }
  }
  await remove(lost.slice(0, most));
  // A thousand take Firefox seconds, and nothing needs to wait for them.
  remove(lost.slice(most));
}

// The copies in the origin-private file system, and their index in IndexedDB.
import { get, update } from 'idb-keyval';
import { shared } from '../../../polyfills/index.js';
import { openStore } from '../../core/index.js';
import { type KeptFile, type KeptIndex, withOpened } from './kept-index.js';

const FOLDER = 'pwa-shim-files';
const RECORD = 'index';
const store = /* @__PURE__ */ openStore(FOLDER, 'files');

/** Chromium writes small files twice as fast in parallel, and gains little from more than this. */
export const FILES_AT_ONCE = 16;
/** Chromium writes bytes faster than a blob, so a file this small is read first. */
const SMALL_FILE_BYTES = 64 * 1024;

type Folder = FileSystemDirectoryHandle & { keys(): { next(): Promise<IteratorResult<string>> } };

/** Writing through one of `filling` is our copying, and no save. */
export const keptState = (): { isSupported: boolean; filling: WeakSet<FileSystemFileHandle> } =>
  shared('kept-files', () => ({ isSupported: false, filling: new WeakSet() }));

export const canKeepFiles = (): boolean =>
  !!navigator.storage?.getDirectory && !!window.FileSystemFileHandle?.prototype.createWritable;

export async function ourFolder(): Promise<Folder> {
  const root = await navigator.storage.getDirectory();
  return (await root.getDirectoryHandle(FOLDER, { create: true })) as Folder;
}

/** The id of the copy that a handle is for, or nothing for any other file. */
export async function idOf(handle: FileSystemFileHandle): Promise<string | undefined> {
  const path = await (await navigator.storage.getDirectory()).resolve(handle);
  return path?.[0] === FOLDER ? path[1] : undefined;
}

export const readIndex = (): Promise<KeptIndex | undefined> => get<KeptIndex>(RECORD, store);

export const changeIndex = (change: (index?: KeptIndex) => KeptIndex): Promise<void> =>
  update<KeptIndex>(RECORD, change, store);

let unnoted: { files: Map<string, KeptFile>; noted: Promise<void> } | undefined;
let lastNoted: Promise<unknown> = Promise.resolve();

/** Marks a copy as the latest in use. An app may read a thousand at once, so these are written together. */
export function noteUse(file: KeptFile): Promise<void> {
  if (!unnoted) {
    const files = new Map<string, KeptFile>();
    const noted = lastNoted.then(() => {
      unnoted = undefined;
      return changeIndex((index) => withOpened(index, [...files.values()]));
    });
    unnoted = { files, noted };
    lastNoted = noted.catch(() => {});
  }
  unnoted.files.delete(file.id);
  unnoted.files.set(file.id, file);
  return unnoted.noted;
}

/** Writes a whole file, or leaves what was there. Each copy has a folder of its own, so that it keeps its name. */
export async function writeCopy(
  folder: FileSystemDirectoryHandle,
  id: string,
  file: File,
): Promise<FileSystemFileHandle> {
  const own = await folder.getDirectoryHandle(id, { create: true });
  const handle = await own.getFileHandle(file.name, { create: true });
  await fill(handle, file);
  return handle;
}

export async function fill(handle: FileSystemFileHandle, file: File): Promise<void> {
  const data = file.size > SMALL_FILE_BYTES ? file : await file.arrayBuffer();
  keptState().filling.add(handle);
  const opening = handle.createWritable();
  keptState().filling.delete(handle);
  const stream = await opening;
  try {
    await stream.write(data);
    await stream.close();
  } catch (error) {
    stream.abort().catch(() => {});
    throw error;
  }
}

/** Removes each copy that the index has lost, also to a log-out that deleted the database. */
export async function sweep(folder: Folder): Promise<void> {
  const present: string[] = [];
  const names = folder.keys();
  for (let step = await names.next(); !step.done; step = await names.next())
    present.push(step.value);
  // Read after the folder, since another tab lists a file before it makes the copy.
  const listed = new Set((await readIndex())?.files.map(({ id }) => id));
  const lost = present.filter((id) => !listed.has(id));

  async function remove(ids: string[]): Promise<void> {
    // One that is being written stays until the next sweep.
    for (const id of ids) await folder.removeEntry(id, { recursive: true }).catch(() => {});
  }
  await remove(lost.slice(0, FILES_AT_ONCE));
  // A thousand take Firefox seconds, and nothing needs to wait for them.
  remove(lost.slice(FILES_AT_ONCE));
}

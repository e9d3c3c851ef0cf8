// Real handles for launched files, to copies in the origin-private file system.
import { get, update } from 'idb-keyval';
import { completeHandles, shared } from '../../../polyfills/index.js';
import { inTime, openStore, warn } from '../../core/index.js';
import { fitsTheCap, type KeptFile, type KeptIndex, withOpened } from './kept-index.js';
import { randomId, timeToCopy } from './launch-store.js';

const FOLDER = 'pwa-shim-files';
const RECORD = 'index';
const store = /* @__PURE__ */ openStore(FOLDER, 'files');

type Folder = FileSystemDirectoryHandle & { keys(): { next(): Promise<IteratorResult<string>> } };

/** Writing through one of `filling` is our copying, and no save. */
const pageState = (): { isSupported: boolean; filling: WeakSet<FileSystemFileHandle> } =>
  shared('kept-files', () => ({ isSupported: false, filling: new WeakSet() }));

const canKeepFiles = (): boolean =>
  !!navigator.storage?.getDirectory && !!window.FileSystemFileHandle?.prototype.createWritable;

async function ourFolder(): Promise<Folder> {
  const root = await navigator.storage.getDirectory();
  return (await root.getDirectoryHandle(FOLDER, { create: true })) as Folder;
}

/** Removes each copy that the index has lost, also to a log-out that deleted the database. */
async function sweep(folder: Folder): Promise<void> {
  const present: string[] = [];
  const names = folder.keys();
  for (let step = await names.next(); !step.done; step = await names.next())
    present.push(step.value);
  // Read after the folder, since another tab lists a file before it makes the copy.
  const index = await get<KeptIndex>(RECORD, store);
  const listed = new Set(index?.files.map(({ id }) => id));
  for (const id of present.filter((each) => !listed.has(each))) {
    // One that is being written stays until the next sweep.
    await folder.removeEntry(id, { recursive: true }).catch(() => {});
  }
}

const noteOpened = (files: KeptFile[]): Promise<void> =>
  update<KeptIndex>(RECORD, (index) => withOpened(index, files), store);

const forget = (id: string): Promise<void> =>
  update<KeptIndex>(
    RECORD,
    (index) => ({ version: 1, files: (index?.files ?? []).filter((file) => file.id !== id) }),
    store,
  );

/** Each copy has a folder of its own, so that it keeps its name. */
async function copy(file: File, id: string, folder: Folder): Promise<FileSystemFileHandle> {
  try {
    const own = await folder.getDirectoryHandle(id, { create: true });
    const handle = await own.getFileHandle(file.name, { create: true });
    pageState().filling.add(handle);
    await file.stream().pipeTo(await handle.createWritable());
    pageState().filling.delete(handle);
    return handle;
  } catch (error) {
    await forget(id);
    await sweep(folder);
    throw error;
  }
}

/** Never rejects: a file that cannot be kept is left out, with a warning. */
export async function keepCopies(files: File[]): Promise<Map<File, FileSystemFileHandle>> {
  const copies = new Map<File, FileSystemFileHandle>();
  if (!files.length || !canKeepFiles()) return copies;
  const fitting: (KeptFile & { file: File })[] = [];
  for (const file of files) {
    if (fitsTheCap([...fitting, file])) fitting.push({ id: randomId(), size: file.size, file });
    else warn('file-not-kept', `"${file.name}" is over the cap`);
  }
  try {
    const folder = await inTime(ourFolder());
    await inTime(
      noteOpened(fitting.map(({ id, size }) => ({ id, size }))).then(() => sweep(folder)),
    );
    for (const { id, file } of fitting) {
      await inTime(copy(file, id, folder), timeToCopy([file])).then(
        (handle) => copies.set(file, handle),
        (error) => warn('file-not-kept', error),
      );
    }
  } catch (error) {
    warn('file-not-kept', error);
  }
  return copies;
}

/** The id of the copy that a handle is for, or nothing if it is the app's own file. */
async function idOf(handle: FileSystemFileHandle): Promise<string | undefined> {
  try {
    const path = await (await navigator.storage.getDirectory()).resolve(handle);
    return path?.[0] === FOLDER ? path[1] : undefined;
  } catch {
    return undefined;
  }
}

async function onUsed(
  handle: FileSystemFileHandle,
  size: number,
  hasGrown: boolean,
): Promise<void> {
  const id = await idOf(handle);
  if (!id) return;
  await noteOpened([{ id, size }]);
  if (hasGrown) await sweep(await ourFolder());
}

/** Makes the handles to copies, also those that the app stored earlier, act as launched handles do. */
export function supportKeptFiles(): void {
  const page = pageState();
  if (page.isSupported || !canKeepFiles()) return;
  page.isSupported = true;
  completeHandles({
    isCopy: async (handle) => !page.filling.has(handle) && !!(await idOf(handle)),
    // A copy that cannot be noted as used only goes sooner.
    onRead: (handle, { size }) => onUsed(handle, size, false).catch(() => {}),
    onSaved: (handle, { size }) => onUsed(handle, size, true).catch(() => {}),
  });
}

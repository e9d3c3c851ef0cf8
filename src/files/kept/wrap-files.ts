// Reading and saving through the handle of a kept file, whose copy may have been evicted since.
// The wrappers are on the prototype, since a handle that comes back from IndexedDB is a new object.
import { intercept, isNative } from '../../../polyfills/index.js';
import { inTime, randomId, timeToCopy } from '../../core/index.js';
import { PERMISSION_METHODS } from '../handles/create-file-handle.js';
import { tolerateStandIns } from '../handles/stand-in.js';
import {
  beginSave,
  type FolderPlace,
  pageSaving,
  type Save,
  savesMode,
} from '../saves/page-saving.js';
import { createWritable } from '../streams/writable.js';
import { warn } from '../warnings.js';
import { type KeptIndex, withListed } from './kept-index.js';
import { type Known, keptCopies, keptPatches } from './kept-state.js';
import {
  changeIndex,
  fill,
  keyOf,
  markSaved,
  noteUse,
  ourFolder,
  placeOf,
  readIndex,
  subfolder,
  writeFile,
} from './kept-store.js';

const isNotFound = (error: Error | null): boolean => error?.name === 'NotFoundError';

async function wasEvicted(handle: FileSystemFileHandle): Promise<boolean> {
  const isMissing = await handle.getFile().then(() => false, isNotFound);
  return isMissing && !!(await readIndex())?.evicted?.includes(handle.name);
}

/** Where storage fails to say, a handle counts as a copy unless the index rules that out. A needless save loses nothing. */
async function guess({ name }: FileSystemFileHandle): Promise<Known | undefined> {
  const mayList = (index?: KeptIndex): unknown =>
    index?.evicted?.includes(name) ||
    index?.files.some((each) => each.count || (each.name ?? name) === name);
  return (await inTime(readIndex()).then(mayList, () => true)) ? {} : undefined;
}

/** A single file, or one in a kept folder. */
async function identify(handle: FileSystemFileHandle): Promise<Known | FolderPlace | undefined> {
  async function ask(): Promise<Known | FolderPlace | undefined> {
    const place = await placeOf(handle);
    if (place) return place.path.length ? place : { id: place.id };
    // Chromium gives the path of a deleted file too.
    return !isNative(window, 'showOpenFilePicker') && (await wasEvicted(handle)) ? {} : undefined;
  }
  const { known } = keptCopies();
  const found =
    known.get(handle) ??
    // A SecurityError means that the page has no private file system.
    (await inTime(ask()).catch((error) =>
      error?.name === 'SecurityError' ? undefined : guess(handle),
    ));
  if (found && !('path' in found)) known.set(handle, found);
  return found;
}

/** Puts what was saved in the copy. If that fails, this page still reads what was saved. */
async function updateCopy(key: string, file: File, write: () => Promise<unknown>): Promise<void> {
  const { ahead } = keptCopies();
  ahead.set(key, file);
  try {
    await inTime(
      write().then(() => markSaved(key)),
      timeToCopy([file]),
    );
    if (ahead.get(key) === file) ahead.delete(key);
  } catch (error) {
    warn('file-not-kept', error);
  }
}

/** Makes the copy again if it has gone, at the same path, so that the app's handles to it work again. */
async function rewrite(id: string, file: File): Promise<void> {
  const { name, size } = file;
  await changeIndex((index) => {
    const listed = index?.files.find((each) => each.id === id);
    return withListed(index, [{ copiedAt: Date.now(), ...listed, id, name, size }]);
  });
  await writeFile(await subfolder(await ourFolder(), id), name, file, {
    extraMs: timeToCopy([file]),
  });
}

async function openSingle(
  handle: FileSystemFileHandle,
  known: Known,
  keepsData?: boolean,
): Promise<FileSystemWritableFileStream> {
  const read = (): Promise<File> =>
    inTime(handle.getFile()).catch((error) => known.content ?? Promise.reject(error));
  const initial = keepsData ? await read() : undefined;
  known.unlisted ??= randomId();
  const { id = known.unlisted } = known;
  const save = beginSave(id, initial?.size === 0);
  // The save does not depend on the copy, so it happens whatever became of that.
  return createWritable(initial, async (content) => {
    const file = new File([content], handle.name, { type: known.content?.type });
    known.content = file;
    keptCopies().inUse.add(id);
    const write = (): Promise<void> =>
      known.id ? rewrite(id, file) : fill(handle, file, { extraMs: timeToCopy([file]) });
    await Promise.all([save(file), updateCopy(keyOf({ id, path: [] }), file, write)]);
  });
}

async function openInFolder(
  handle: FileSystemFileHandle,
  place: FolderPlace,
  keepsData?: boolean,
): Promise<FileSystemWritableFileStream> {
  // It rejects for a file that the app has removed.
  const current = await handle.getFile();
  const { folders } = pageSaving();
  const save: Save =
    folders && savesMode() !== 'download'
      ? (file) => folders.save(place, file)
      : beginSave(keyOf(place), false);
  return createWritable(keepsData ? current : undefined, async (content) => {
    const file = new File([content], handle.name, { type: current.type });
    const write = (): Promise<void> => fill(handle, file, { extraMs: timeToCopy([file]) });
    await Promise.all([save(file), updateCopy(keyOf(place), file, write)]);
  });
}

async function findPlace(
  handle: FileSystemFileHandle,
): Promise<Pick<FolderPlace, 'id' | 'path'> | undefined> {
  const known = keptCopies().known.get(handle);
  const id = known?.id ?? known?.unlisted;
  return id ? { id, path: [] } : placeOf(handle);
}

async function noteRead(handle: FileSystemFileHandle): Promise<void> {
  const place = await findPlace(handle);
  if (!place) return;
  const { known, inUse } = keptCopies();
  if (!place.path.length && !known.has(handle)) known.set(handle, { id: place.id });
  // An app may poll a file, or read each of a folder's.
  if (place.path.length && inUse.has(place.id)) return;
  inUse.add(place.id);
  await noteUse(place.id);
}

async function getFile(
  handle: FileSystemFileHandle,
  readFromStorage: () => Promise<File>,
): Promise<File> {
  const { ahead } = keptCopies();
  const place = ahead.size ? await inTime(findPlace(handle)).catch(() => undefined) : undefined;
  const file = (place && ahead.get(keyOf(place))) || (await readFromStorage());
  // A copy that cannot be noted as used only goes sooner.
  noteRead(handle).catch(() => {});
  return file;
}

/** Makes the handles to copies, also those that the app stored earlier, act as launched handles do. */
export function supportKeptFiles(): void {
  const page = keptPatches();
  if (page.isSupported) return;
  page.isSupported = true;
  tolerateStandIns();
  if (!('queryPermission' in FileSystemHandle.prototype))
    Object.assign(FileSystemHandle.prototype, PERMISSION_METHODS);

  const { prototype } = FileSystemFileHandle;
  intercept(prototype, 'getFile', (original, handle, args) => {
    const read = (): Promise<File> => original.apply(handle, args) as Promise<File>;
    return page.filling.has(handle) ? read() : getFile(handle, read);
  });
  intercept(prototype, 'createWritable', async (original, handle, args) => {
    const found = !page.filling.has(handle) && (await identify(handle));
    if (!found) return original.apply(handle, args);
    const keepsData = (args[0] as FileSystemCreateWritableOptions | undefined)?.keepExistingData;
    return 'path' in found
      ? openInFolder(handle, found, keepsData)
      : openSingle(handle, found, keepsData);
  });
}

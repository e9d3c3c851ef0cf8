// A save through a kept handle is held or downloaded as any other, whatever becomes of the copy.
import { inTime, timeToCopy } from '../../core/index.js';
import { type FolderPlace, type PageSaving, savesMode } from '../saves/page-saving.js';
import { beginSave } from '../saves/saver.js';
import { createWritable } from '../streams/writable.js';
import { warn } from '../warnings.js';
import { withListed } from './kept-index.js';
import { keptCopies } from './kept-state.js';
import {
  changeIndex,
  markSaved,
  ourFolder,
  overwrite,
  subfolder,
  writeFile,
} from './kept-store.js';
import { keyOf } from './place.js';

/** Makes the copy again if it has gone, at the same path, so that the app's handles to it work again. */
async function rewrite(id: string, file: File, extraMs: number): Promise<void> {
  const { name, size } = file;
  await changeIndex((index) => {
    const listed = index?.files.find((each) => each.id === id);
    return withListed(index, [{ copiedAt: Date.now(), ...listed, id, name, size }]);
  });
  await writeFile(await subfolder(await ourFolder(), id), name, file, { extraMs });
}

/** Puts what was saved in the copy. If that fails, this page still reads what was saved. */
async function updateCopy(handle: FileSystemFileHandle, key: string, file: File): Promise<void> {
  const { ahead, known } = keptCopies();
  const id = known.get(handle)?.id;
  const extraMs = timeToCopy([file]);
  ahead.set(key, file);
  try {
    const writing = id ? rewrite(id, file, extraMs) : overwrite(handle, file, { extraMs });
    await inTime(
      writing.then(() => markSaved(key)),
      extraMs,
    );
    if (ahead.get(key) === file) ahead.delete(key);
  } catch (error) {
    warn('file-not-kept', error);
  }
}

export async function openSingle(
  saving: PageSaving,
  handle: FileSystemFileHandle,
  place: FolderPlace,
  keepsData?: boolean,
): Promise<FileSystemWritableFileStream> {
  const known = keptCopies().known.get(handle) ?? {};
  const initial = keepsData
    ? await inTime(handle.getFile()).catch((error) => known.content ?? Promise.reject(error))
    : undefined;
  const save = beginSave(saving, place.id, initial?.size === 0);
  return createWritable(initial, async (content) => {
    const file = new File([content], handle.name, { type: known.content?.type });
    known.content = file;
    keptCopies().inUse.add(place.id);
    await Promise.all([save(file), updateCopy(handle, keyOf(place), file)]);
  });
}

export async function openInFolder(
  saving: PageSaving,
  handle: FileSystemFileHandle,
  place: FolderPlace,
  keepsData?: boolean,
): Promise<FileSystemWritableFileStream> {
  // It rejects for a file that the app has removed.
  const current = await handle.getFile();
  const { folders } = saving;
  const save =
    folders && savesMode(saving) !== 'download'
      ? (file: File) => folders.save(place, file)
      : beginSave(saving, keyOf(place), false);
  return createWritable(keepsData ? current : undefined, async (content) => {
    const file = new File([content], handle.name, { type: current.type });
    await Promise.all([save(file), updateCopy(handle, keyOf(place), file)]);
  });
}

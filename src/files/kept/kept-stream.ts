// A save through a kept handle is held or downloaded as any other, whatever becomes of the copy.
import { inTime, timeToCopy } from '../../core/index.js';
import { type FolderPlace, type PageSaving, type Save, savesMode } from '../saves/page-saving.js';
import { beginSave } from '../saves/saver.js';
import { createWritable } from '../streams/writable.js';
import { warn } from '../warnings.js';
import { withListed } from './kept-index.js';
import { keptCopies } from './kept-state.js';
import { changeIndex, markSaved } from './kept-store.js';
import { keyOf, placeToSave } from './place.js';
import { ourFolder, overwrite, subfolder, writeFile } from './private-files.js';
import type { Call } from './wrap.js';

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
    const marking = writing.then(() => markSaved(key));
    await inTime(marking, extraMs);
    if (ahead.get(key) === file) ahead.delete(key);
  } catch (error) {
    warn('file-not-kept', error);
  }
}

function beginSaveAt(saving: PageSaving, place: FolderPlace, isFirstPiece: boolean): Save {
  const { folders } = saving;
  if (!place.path.length) return beginSave(saving, place.id, isFirstPiece);
  if (folders && savesMode(saving) !== 'download') return (file) => folders.save(place, file);
  return beginSave(saving, keyOf(place), false);
}

/** The app's `createWritable()`. */
export async function openKeptStream(call: Call<FileSystemFileHandle>): Promise<unknown> {
  const { saving, handle, args, native } = call;
  const place = await placeToSave(handle);
  if (!place) return native(...args);
  const [options] = args as [FileSystemCreateWritableOptions?];
  const single = keptCopies().known.get(handle);
  // A single file can be saved though its copy has gone. One that was removed from a folder cannot.
  const inFolder = single ? undefined : await handle.getFile();
  const read = (): Promise<File> =>
    inTime(handle.getFile()).catch((error) => single?.content ?? Promise.reject(error));
  const initial = options?.keepExistingData ? (inFolder ?? (await read())) : undefined;
  const save = beginSaveAt(saving, place, initial?.size === 0);
  return createWritable(initial, async (content) => {
    const file = new File([content], handle.name, { type: (inFolder ?? single?.content)?.type });
    if (single) single.content = file;
    keptCopies().inUse.add(place.id);
    await Promise.all([save(file), updateCopy(handle, keyOf(place), file)]);
  });
}

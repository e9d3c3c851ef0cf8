// A save through a kept handle is held or downloaded as any other, whatever becomes of the copy.
import { createQueue, inTime, timeToCopy } from '../../core/index.js';
import { type PageSaving, savesMode } from '../saves/page-saving.js';
import type { Place } from '../saves/save.js';
import type { SaveFile } from '../saves/saver.js';
import { beginSave, holdChanges, reportSave } from '../saves/start-saving.js';
import { createWritable } from '../streams/writable.js';
import { warn } from '../warnings.js';
import { isEdited, marksOfCopy, rowOf, toSavePlace } from './copy-origin.js';
import { withListed } from './kept-index.js';
import { keptCopies, keptRows } from './kept-state.js';
import { changeIndex, markSaved } from './kept-store.js';
import { keyOf, placeToSave } from './place.js';
import { ourFolder, overwrite, readCopy, subfolder, writeFile } from './private-files.js';
import { assumeReadAtLoad } from './stored-version.js';
import type { Call } from './wrap.js';

/** Makes the copy again if it has gone, at the same path, so that the app's handles to it work again. */
async function rewrite(id: string, file: File, extraMs: number): Promise<void> {
  const { name, size } = file;
  const known = await rowOf(id);
  await changeIndex((index) => {
    const listed = index?.files.find((each) => each.id === id) ?? known;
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

function beginSaveAt(saving: PageSaving, place: Place, isFirstPiece: boolean): SaveFile {
  if (place.folder === undefined) return beginSave(saving, place.file, isFirstPiece);
  if (savesMode(saving) === 'download') return beginSave(saving, place.file, false);
  return async (change) => {
    await Promise.all([holdChanges(saving, [change]), reportSave(change)]);
  };
}

function queueOf(key: string): ReturnType<typeof createQueue> {
  const { queues } = keptRows();
  const inOrder = queues.get(key) ?? createQueue();
  queues.set(key, inOrder);
  return inOrder;
}

/** The app's `createWritable()`. */
export async function openKeptStream(call: Call<FileSystemFileHandle>): Promise<unknown> {
  const { saving, handle, args, native } = call;
  const place = await placeToSave(handle);
  if (!place) return native(...args);
  await keptRows().discarding;
  const [options] = args as [FileSystemCreateWritableOptions?];
  const { known, ahead, inUse } = keptCopies();
  const key = keyOf(place);
  const single = known.get(handle);
  // A single file can be saved though its copy has gone. One that was removed from a folder cannot.
  const reading = readCopy(handle);
  const copy = await (single ? inTime(reading).catch(() => single.content) : reading);
  const read = (): Promise<File> =>
    inTime(handle.getFile()).catch((error) => single?.content ?? Promise.reject(error));
  const initial = options?.keepExistingData ? await read() : undefined;
  if (!single) await assumeReadAtLoad(saving, place);

  const [where, row] = await Promise.all([toSavePlace(place), rowOf(place.id)]);
  // Now, since the save overwrites the copy.
  const marks = await marksOfCopy(place, ahead.get(key) ?? copy);
  const isNew = row?.origin?.isNew && !isEdited(copy, row);
  const save = beginSaveAt(saving, where, initial?.size === 0);
  const onClose = async (bytes: Blob): Promise<void> => {
    const content = new File([bytes], handle.name, { type: (single?.content ?? copy)?.type });
    if (single) single.content = content;
    inUse.add(place.id);
    const change = { ...where, content, isNew, earlierMarks: () => marks };
    await Promise.all([save(change), updateCopy(handle, key, content)]);
  };
  return createWritable(initial, { inOrder: queueOf(key), onClose });
}

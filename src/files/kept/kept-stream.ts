// A save through a kept handle is held or downloaded as any other, whatever becomes of the copy.
import { createQueue, inTime, timeToCopy } from '../../core/index.js';
import { type FolderPlace, type PageSaving, savesMode } from '../saves/page-saving.js';
import { isWithin, type Place } from '../saves/save.js';
import type { SaveFile } from '../saves/saver.js';
import { beginSave, holdChanges, reportSave } from '../saves/start-saving.js';
import { createWritable } from '../streams/writable.js';
import { warn } from '../warnings.js';
import { isEdited, marksOfCopy, rowOf, toSavePlace } from './copy-origin.js';
import { useCopy } from './in-use.js';
import { withListed } from './kept-index.js';
import { keptCopies, keptRows } from './kept-state.js';
import { changeIndex, markSaved } from './kept-store.js';
import { mayReplaceAt } from './may-replace.js';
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

async function openAt(
  { saving, handle, args }: Call<FileSystemFileHandle>,
  place: FolderPlace,
  onEnd: () => void,
): Promise<FileSystemWritableFileStream> {
  await keptRows().discarding;
  const [options] = args as [FileSystemCreateWritableOptions?];
  const { known, ahead } = keptCopies();
  const key = keyOf(place);
  useCopy(place.id);
  const single = known.get(handle);
  // A single file can be saved though its copy has gone. One that was removed from a folder cannot.
  const reading = readCopy(handle);
  const copy = await (single ? inTime(reading).catch(() => single.content) : reading);
  const read = (): Promise<File> =>
    inTime(handle.getFile()).catch((error) => single?.content ?? Promise.reject(error));
  const initial = options?.keepExistingData ? await read() : undefined;
  if (!single) await assumeReadAtLoad(saving, place);

  const [where, row, mayReplace] = await Promise.all([
    toSavePlace(place),
    rowOf(place.id),
    mayReplaceAt(place),
  ]);
  // Now, since the save overwrites the copy.
  const marks = await marksOfCopy(place, ahead.get(key) ?? copy);
  const isNew = row?.origin?.isNew && !isEdited(copy, row);
  const save = beginSaveAt(saving, where, initial?.size === 0);
  const onClose = async (bytes: Blob): Promise<void> => {
    const content = new File([bytes], handle.name, { type: (single?.content ?? copy)?.type });
    if (single) single.content = content;
    const change = { ...where, content, isNew, mayReplace, earlierMarks: () => marks };
    await Promise.all([save(change), updateCopy(handle, key, content)]);
  };
  return createWritable(initial, { inOrder: queueOf(key), onClose, onEnd });
}

/** The app's `createWritable()`. The browser knows nothing of our stream, so we keep its lock. */
export async function openKeptStream(call: Call<FileSystemFileHandle>): Promise<unknown> {
  const place = await placeToSave(call.handle);
  if (!place) return call.native(...call.args);
  const { writing } = keptRows();
  const lock = { key: keyOf(place) };
  const release = (): void => void writing.delete(lock);
  writing.add(lock);
  return openAt(call, place, release).catch((error) => {
    release();
    throw error;
  });
}

/** Throws if the entry at this place, or one inside it, has a stream open. */
export function expectUnlocked(place: FolderPlace): void {
  if ([...keptRows().writing].some(({ key }) => isWithin(key, keyOf(place)))) {
    const message = `"${place.path.join('/') || place.folder}" is being written`;
    throw new DOMException(message, 'NoModificationAllowedError');
  }
}

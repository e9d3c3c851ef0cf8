// A worker, or a page without `keepFiles`, writes to a copy unseen. Its time of change gives it away.
import { inTime } from '../../core/index.js';
import type { FolderPlace, PageSaving } from '../saves/page-saving.js';
import { holdChanges, reportSave } from '../saves/start-saving.js';
import { detach } from '../streams/spool.js';
import { marksOfCopy, toSavePlace } from './copy-origin.js';
import { type KeptFile, withChanged } from './kept-index.js';
import { keptCopies, keptRows } from './kept-state.js';
import { changeIndex, hasIndex, markSaved, readIndex, savedNoteOf } from './kept-store.js';
import { mayReplaceAt } from './may-replace.js';
import { keyOf } from './place.js';
import { entriesOf, ourFolder, readCopy, walk } from './private-files.js';
import { assumeRead } from './stored-version.js';

async function holdIfUnsaved(saving: PageSaving, place: FolderPlace, file: File): Promise<void> {
  const key = keyOf(place);
  if (keptCopies().ahead.has(key)) return;
  if (file.lastModified <= ((await savedNoteOf(key))?.savedAt ?? 0)) return;
  const change = {
    ...(await toSavePlace(place)),
    content: await detach(file),
    mayReplace: await mayReplaceAt(place),
    earlierMarks: () => marksOfCopy(place),
  };
  await assumeRead(saving, place, file.lastModified);
  await Promise.all([holdChanges(saving, [change]), place.path.length && reportSave(change)]);
  await markSaved(key, file.lastModified);
}

/** Returns what the index should now say of it. */
async function lookThrough(
  saving: PageSaving,
  folder: FileSystemDirectoryHandle,
  entry: KeptFile,
): Promise<Partial<KeptFile>> {
  // An earlier release did not note the time, so its copies count as unchanged until now.
  const { id, copiedAt = Date.now() } = entry;
  let [size, count, isEdited] = [0, 0, false];
  for (const copy of await entriesOf(await folder.getDirectoryHandle(id))) {
    await walk(copy, [], async (handle, path) => {
      if (handle.kind !== 'file') return;
      const file = await readCopy(handle);
      size += file.size;
      count += 1;
      if (file.lastModified <= copiedAt) return;
      isEdited = true;
      await holdIfUnsaved(saving, { id, folder: copy.name, path }, file);
    });
  }
  if (!isEdited) return { copiedAt };
  return { size, copiedAt, ...(entry.count && { count: count || 1 }) };
}

async function lookThroughAll(saving: PageSaving): Promise<void> {
  await keptRows().discarding;
  keptRows().hasNoIndex = !(await inTime(hasIndex()));
  if (keptRows().hasNoIndex) return;
  const folder = await inTime(ourFolder());
  const changes = new Map<string, Partial<KeptFile>>();
  for (const entry of (await inTime(readIndex()))?.files ?? []) {
    if (entry.copiedAt === Number.POSITIVE_INFINITY) continue;
    // One that a worker has open is looked at the next time.
    await lookThrough(saving, folder, entry).then(
      (change) => changes.set(entry.id, change),
      () => {},
    );
  }
  if (changes.size) await inTime(changeIndex((index) => withChanged(index, changes)));
}

/** Holds each such change that was made before this call, or with no saver downloads it. Never rejects. */
export function holdOutsideChanges(saving: PageSaving): Promise<void> {
  const page = keptCopies();
  // A search that is under way may have passed the file already. So one more follows it, for all who ask meanwhile.
  page.nextSearch ??= Promise.resolve(page.search).then(() => {
    page.nextSearch = undefined;
    page.search = lookThroughAll(saving).catch(() => {});
    return page.search;
  });
  return page.nextSearch;
}

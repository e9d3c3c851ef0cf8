// A worker, or a page without `keepFiles`, writes to a copy unseen. Its time of change gives it away.
import { inTime } from '../../core/index.js';
import { replaceWith } from '../saves/held-saves.js';
import type { FolderPlace, PageSaving } from '../saves/page-saving.js';
import { saverOf } from '../saves/saver.js';
import { detach } from '../streams/spool.js';
import { type KeptFile, withChanged } from './kept-index.js';
import { keptCopies } from './kept-state.js';
import { changeIndex, hasIndex, markSaved, readIndex, savedAtOf } from './kept-store.js';
import { keyOf } from './place.js';
import { entriesOf, ourFolder, walk } from './private-files.js';
import { unwrapped } from './wrap.js';

async function holdIfUnsaved(saving: PageSaving, place: FolderPlace, file: File): Promise<void> {
  const key = keyOf(place);
  if (keptCopies().ahead.has(key) || file.lastModified <= (await savedAtOf(key))) return;
  const content = new File([await detach(file)], file.name);
  const isInFolder = place.path.length > 0;
  if (isInFolder && saving.folders) await saving.folders.save(place, content);
  else await saverOf(saving).hold(isInFolder ? key : place.id, replaceWith(content), content);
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
      const file = await unwrapped(handle, () => (handle as FileSystemFileHandle).getFile());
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
  if (!(await inTime(hasIndex()))) return;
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

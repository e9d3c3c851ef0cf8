// Real handles for launched and picked files, to copies in the origin-private file system.
import { type Lifetime, pageReaches, subscribe, timeToCopy } from '../../core/index.js';
import { keepers } from '../handles/keepers.js';
import { asOnDisk, marksOfFile, type OpenFile } from '../handles/open-files.js';
import { type PageSaving, pageSaving } from '../saves/page-saving.js';
import { saverOf } from '../saves/start-saving.js';
import { finishDiscarding, removeDiscardedCopies } from './discarded-copies.js';
import { releaseCopy } from './in-use.js';
import { withEvicted } from './kept-index.js';
import { keptCopies, keptRows } from './kept-state.js';
import { changeIndex, hasIndex, sweep } from './kept-store.js';
import { makeCopies, type Original } from './make-copies.js';
import { holdOutsideChanges } from './outside-changes.js';
import { canWritePrivateFiles, ourFolder, writeFile } from './private-files.js';
import { isSkipped, type KeepFiles, skipOf } from './skip.js';
import { wrappers } from './wrap.js';
import { wrapKeptFiles } from './wrap-files.js';

/** Never rejects: a file that cannot be kept is left out, with a warning. */
async function keepCopies(
  saving: PageSaving,
  opened: OpenFile[],
): Promise<Map<File, FileSystemFileHandle>> {
  const copies = new Map<File, FileSystemFileHandle>();
  async function toOriginal(each: OpenFile): Promise<Original> {
    const { id: file, content, isNew } = each;
    return {
      name: content.name,
      size: content.size,
      origin: { file, isNew, marks: [['', await marksOfFile(each)]] },
      async copyInto(own, pace, id) {
        const handle = await writeFile(own, content.name, content, pace);
        keptCopies().known.set(handle, { id, content });
        saverOf(saving)?.noteOpened(file);
        copies.set(content, handle);
      },
    };
  }
  const wanted = opened.filter(({ content }) => !isSkipped(content.name));
  const extraMs = timeToCopy(wanted.map(({ content }) => content));
  await makeCopies(saving, await Promise.all(wanted.map(toOriginal)), extraMs);
  return copies;
}

/** Turns `keepFiles` on for the page: for handles that the app stored earlier, and for new ones. */
export function startKeepingFiles(lifetime: Lifetime, keepFiles?: KeepFiles): void {
  const saving = pageSaving();
  const skip = skipOf(keepFiles);
  // Those versions are the ones that add no keeper.
  wrappers().ignoresFolders ??= wrappers().isSupported && !keepers().size;
  subscribe(lifetime, keepers(), {
    skip,
    keep: (files, opened = files.map(asOnDisk)) => keepCopies(saving, opened),
  });
  if (!canWritePrivateFiles()) return;
  saving.onDiscarded ??= (saves) => removeDiscardedCopies(saving, saves);
  keptRows().discarding ??= finishDiscarding();
  wrapKeptFiles();
  saving.folders?.watchKeptFolders();
  // Until there is a saver to hold it, a change is safe in its copy.
  const look = (): unknown => saving.saver && holdOutsideChanges(saving);
  pageReaches('scripts-run', lifetime).then(look);
  lifetime.listen(window, 'focus', look);
}

/** Removes every copy that `keepFiles` has made. Held saves stay, and so do the app's own private files. */
export async function forgetKeptFiles(): Promise<void> {
  if (typeof window === 'undefined' || !canWritePrivateFiles()) return;
  // Where there is no private file system to open, there are no copies either.
  const folder = await ourFolder().catch(() => undefined);
  if (!folder) return;
  await holdOutsideChanges(pageSaving());
  if (await hasIndex()) await changeIndex((index) => withEvicted(index, index?.files ?? []));
  keptCopies().inUse.forEach(releaseCopy);
  keptCopies().ahead.clear();
  await sweep(folder, Number.POSITIVE_INFINITY);
}

// Copies a picked or dropped folder, so that it has a real handle.
import { inTime, timeToCopy } from '../../core/index.js';
import type { EditableFolder } from '../handles/editable-folder.js';
import type { FileEntry } from '../handles/folder-entry.js';
import { marksOfEntry, type OpenFolder } from '../handles/open-folder.js';
import type { PageSaving } from '../saves/page-saving.js';
import { warn } from '../warnings.js';
import { MOST_KEPT_FILES, type Origin } from './kept-index.js';
import { eachAtOnce, makeCopies } from './make-copies.js';
import { tellOfNoRoom, warnOfCap } from './not-kept.js';
import { type Pace, subfolder, writeFile } from './private-files.js';
import { isSkipped } from './skip.js';
import { wrappers } from './wrap.js';

interface Listing {
  /** Each comes after its parent, whose index it has. The top folder is the first. */
  folders: { parent: number; folder: EditableFolder; prefix: string; isLeftOut?: boolean }[];
  files: { parent: number; entry: FileEntry; path: string; file?: File }[];
  marks: Origin['marks'];
  skipped: string[];
}

/** It gives nothing as soon as there is too much, since a dropped folder may hold a whole disk. */
async function list(opened: OpenFolder): Promise<Listing | undefined> {
  const top = { parent: -1, folder: opened.top, prefix: '' };
  const listing: Listing = { folders: [top], files: [], marks: [], skipped: [] };
  const { folders, files, marks, skipped } = listing;
  for (const [parent, { folder, prefix, isLeftOut: isInSkipped }] of folders.entries()) {
    for await (const entry of folder.list()) {
      const path = prefix + entry.name;
      const isLeftOut = isInSkipped || isSkipped(entry.name);
      if (isLeftOut && !isInSkipped) skipped.push(path);
      // What the app has saved there carries on.
      if (isLeftOut && !folder.wasSet(entry.name)) continue;
      if (entry.kind === 'file') files.push({ parent, entry, path });
      else folders.push({ parent, folder: entry, prefix: `${path}/`, isLeftOut });
      if (Math.max(files.length, folders.length - 1) > MOST_KEPT_FILES) return undefined;
    }
  }
  await eachAtOnce(files, async (listed) => {
    listed.file = await listed.entry.read();
    marks.push([listed.path, await marksOfEntry(opened, listed.path, listed.entry)]);
  });
  return listing;
}

async function copyListed(
  saving: PageSaving,
  opened: OpenFolder,
  { folders, files, marks, skipped }: Listing,
): Promise<FileSystemDirectoryHandle | undefined> {
  const contents = files.map(({ file }) => file as File);
  let handle: FileSystemDirectoryHandle | undefined;

  async function copyInto(own: FileSystemDirectoryHandle, pace: Pace): Promise<void> {
    const made: FileSystemDirectoryHandle[] = [];
    for (const { parent, folder } of folders) {
      // WebKitGTK's dialog gives a folder no name.
      const making = subfolder(made[parent] ?? own, folder.name || 'folder');
      made.push(await inTime(making, pace.extraMs));
    }
    await eachAtOnce(files, ({ parent, entry, file }) =>
      writeFile(made[parent] as FileSystemDirectoryHandle, entry.name, file as File, pace),
    );
    [handle] = made;
  }
  const size = contents.reduce((sum, file) => sum + file.size, 0);
  const origin = { ...opened.source, marks, skipped };
  const original = { name: opened.top.name, size, count: files.length || 1, origin, copyInto };
  await makeCopies(saving, [original], timeToCopy(contents));
  return handle;
}

/** All that is not skipped, or with a warning nothing. Never rejects. */
export async function keepFolder(
  saving: PageSaving,
  opened: OpenFolder,
): Promise<FileSystemDirectoryHandle | undefined> {
  const { name } = opened.top;
  // Without a private file system there is nothing to try, and nothing that the app could mend.
  if (isSkipped(name) || !navigator.storage?.getDirectory) return undefined;
  try {
    if (wrappers().ignoresFolders)
      throw new Error(`an older script on this page keeps the files, and "${name}" is a folder`);
    const listing = await list(opened);
    if (listing) return await copyListed(saving, opened, listing);
    warnOfCap(name);
    tellOfNoRoom(saving, [name]);
  } catch (error) {
    warn('file-not-kept', error);
  }
  return undefined;
}

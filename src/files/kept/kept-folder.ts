// Copies a picked or dropped folder, so that it has a real handle.
import { inTime, timeToCopy } from '../../core/index.js';
import type { EditableFolder } from '../handles/editable-folder.js';
import type { FileEntry } from '../handles/folder-entry.js';
import { marksOfEntry, type OpenFolder } from '../handles/open-folder.js';
import type { PageSaving } from '../saves/page-saving.js';
import { warn } from '../warnings.js';
import { MOST_KEPT_FILES, type Origin } from './kept-index.js';
import { eachAtOnce, makeCopies } from './make-copies.js';
import { type Pace, subfolder, writeFile } from './private-files.js';

interface Listing {
  /** Each comes after its parent, whose index it has. The top folder is the first. */
  folders: { parent: number; folder: EditableFolder; prefix: string }[];
  files: { parent: number; entry: FileEntry; path: string; file?: File }[];
  marks: Origin['marks'];
}

/** It stops as soon as there is too much, since a dropped folder may hold a whole disk. */
async function list(opened: OpenFolder): Promise<Listing> {
  const { top } = opened;
  const folders = [{ parent: -1, folder: top, prefix: '' }];
  const { files, marks }: Omit<Listing, 'folders'> = { files: [], marks: [] };
  for (const [parent, { folder, prefix }] of folders.entries()) {
    for await (const entry of folder.list()) {
      const path = prefix + entry.name;
      if (entry.kind === 'file') files.push({ parent, entry, path });
      else folders.push({ parent, folder: entry, prefix: `${path}/` });
      if (Math.max(files.length, folders.length - 1) > MOST_KEPT_FILES)
        throw new Error(`"${top.name}" is over the cap`);
    }
  }
  await eachAtOnce(files, async (listed) => {
    listed.file = await listed.entry.read();
    marks.push([listed.path, await marksOfEntry(opened, listed.path, listed.entry)]);
  });
  return { folders, files, marks };
}

/** All of it, or with a warning nothing. Never rejects. */
export async function keepFolder(
  saving: PageSaving,
  opened: OpenFolder,
): Promise<FileSystemDirectoryHandle | undefined> {
  const listing = await list(opened).catch((error) => void warn('file-not-kept', error));
  if (!listing) return undefined;
  const { folders, files, marks } = listing;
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
  const origin = { ...opened.source, marks };
  const original = { name: opened.top.name, size, count: files.length || 1, origin, copyInto };
  await makeCopies(saving, [original], timeToCopy(contents));
  return handle;
}

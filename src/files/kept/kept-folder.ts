// Copies a picked or dropped folder, so that it has a real handle.
import { inTime, timeToCopy } from '../../core/index.js';
import type { FileEntry, Folder } from '../handles/folder-entry.js';
import type { PageSaving } from '../saves/page-saving.js';
import { warn } from '../warnings.js';
import { MOST_KEPT_FILES } from './kept-index.js';
import { eachAtOnce, makeCopies } from './make-copies.js';
import { type Pace, subfolder, writeFile } from './private-files.js';

interface Listing {
  /** Each comes after its parent, whose index it has. The top folder is the first. */
  folders: { parent: number; folder: Folder }[];
  files: { parent: number; entry: FileEntry; file?: File }[];
}

/** It stops as soon as there is too much, since a dropped folder may hold a whole disk. */
async function list(top: Folder): Promise<Listing> {
  const { folders, files }: Listing = { folders: [{ parent: -1, folder: top }], files: [] };
  for (const [parent, { folder }] of folders.entries()) {
    const readBatch = folder.list();
    for (let batch = await readBatch(); batch.length; batch = await readBatch()) {
      for (const entry of batch) {
        if (entry.kind === 'file') files.push({ parent, entry });
        else folders.push({ parent, folder: entry });
      }
      if (Math.max(files.length, folders.length - 1) > MOST_KEPT_FILES)
        throw new Error(`"${top.name}" is over the cap`);
    }
  }
  await eachAtOnce(files, async (listed) => {
    listed.file = await listed.entry.read();
  });
  return { folders, files };
}

/** All of it, or with a warning nothing. Never rejects. */
export async function keepFolder(
  saving: PageSaving,
  top: Folder,
): Promise<FileSystemDirectoryHandle | undefined> {
  const listing = await list(top).catch((error) => void warn('file-not-kept', error));
  if (!listing) return undefined;
  const { folders, files } = listing;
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
  const original = { name: top.name, size, count: files.length || 1, copyInto };
  await makeCopies(saving, [original], timeToCopy(contents));
  return handle;
}

import { createFolderHandle } from '../handles/create-folder-handle.js';
import type { Folder } from '../handles/folder-entry.js';
import { keepers } from '../handles/keepers.js';
import { openFolder } from '../handles/open-folder.js';
import { keepFolder } from '../kept/kept-folder.js';
import { areFoldersWritable } from '../saves/folder-saves.js';
import { pageSaving } from '../saves/page-saving.js';
import { saverOf } from '../saves/start-saving.js';

/** With `keepFiles`, a real handle to a copy, if the folder fits. Otherwise a stand-in. */
export async function toFolderHandle(
  folder: Folder,
  mode: 'read' | 'readwrite',
): Promise<FileSystemDirectoryHandle> {
  const saving = pageSaving();
  const opened = await openFolder(saverOf(saving), folder);
  const kept = keepers().size && areFoldersWritable(saving) && (await keepFolder(saving, opened));
  return kept || createFolderHandle(saving, opened, mode === 'readwrite');
}

import { createFolderHandle } from '../handles/create-folder-handle.js';
import type { Folder } from '../handles/folder-entry.js';
import { keepers } from '../handles/to-handles.js';
import { keepFolder } from '../kept/kept-folder.js';
import { areFoldersWritable } from '../saves/folder-saves.js';

/** With `keepFiles`, a real handle to a copy, if the folder fits. Otherwise a stand-in. */
export async function toFolderHandle(
  folder: Folder,
  mode: 'read' | 'readwrite',
): Promise<FileSystemDirectoryHandle> {
  const kept = keepers().size && areFoldersWritable() && (await keepFolder(folder));
  return kept || createFolderHandle(folder, mode === 'readwrite');
}

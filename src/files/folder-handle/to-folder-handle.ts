import { keepers } from '../file-handle/keeper.js';
import { areFoldersWritable } from '../folder-changes/hold-change.js';
import { keepFolder } from '../kept/kept-folder.js';
import { createFolderHandle } from './create-folder-handle.js';
import type { Folder } from './entry.js';

/** With `keepFiles`, a real handle to a copy, if the folder fits. Otherwise a stand-in. */
export async function toFolderHandle(
  folder: Folder,
  mode: 'read' | 'readwrite',
): Promise<FileSystemDirectoryHandle> {
  const kept = keepers().size && areFoldersWritable() && (await keepFolder(folder));
  return kept || createFolderHandle(folder, mode === 'readwrite');
}

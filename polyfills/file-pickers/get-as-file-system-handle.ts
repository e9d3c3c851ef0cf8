import { toHandles } from '../file-handle/keeper.js';
import { createFolderHandle } from '../folder-handle/create-folder-handle.js';
import { droppedFolder } from '../folder-handle/dropped-folder.js';

/** It reads the item before its first `await`, since the item dies with its event. */
export async function getAsFileSystemHandle(
  this: DataTransferItem,
): Promise<FileSystemHandle | null> {
  const entry = this.webkitGetAsEntry?.();
  if (entry?.isDirectory)
    return createFolderHandle(droppedFolder(entry as FileSystemDirectoryEntry));
  const file = this.getAsFile();
  const [handle = null] = file ? await toHandles([file]) : [];
  return handle;
}

import { droppedFolder } from '../handles/dropped-folder.js';
import { toHandles } from '../handles/to-handles.js';
import { toFolderHandle } from './to-folder-handle.js';

/**
 * It reads the item before its first `await`, since the item dies with its event.
 * https://wicg.github.io/file-system-access/#dom-datatransferitem-getasfilesystemhandle
 */
export async function getAsFileSystemHandle(
  this: DataTransferItem,
): Promise<FileSystemHandle | null> {
  const entry = this.webkitGetAsEntry?.();
  if (entry?.isDirectory)
    return toFolderHandle(droppedFolder(entry as FileSystemDirectoryEntry), 'read');
  const file = this.getAsFile();
  const [handle = null] = file ? await toHandles([file]) : [];
  return handle;
}

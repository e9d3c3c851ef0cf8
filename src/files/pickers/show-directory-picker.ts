import { readMode } from '../handles/create-folder-handle.js';
import type { Folder } from '../handles/folder-entry.js';
import { listedFolder } from '../handles/listed-folder.js';
import { chooseWithInput } from './choose-with-input.js';
import { readOptions } from './options.js';
import { showPicker } from './show-picker.js';
import { toFolderHandle } from './to-folder-handle.js';

/** An input gives only files, each with a path that starts at the chosen folder. */
async function chooseFolder(): Promise<Folder | null> {
  const files = await chooseWithInput({ webkitdirectory: true, multiple: true });
  if (!files) return null;
  const listed = files.map((file) => {
    const [root = '', ...path] = (file.webkitRelativePath || `/${file.name}`).split('/');
    return { root, path, file };
  });
  return listedFolder(listed[0]?.root ?? '', listed);
}

/** https://wicg.github.io/file-system-access/#api-showdirectorypicker */
export async function showDirectoryPicker(given?: unknown): Promise<FileSystemDirectoryHandle> {
  const mode = readMode(readOptions(given));
  return showPicker('folder', chooseFolder, (folder) => toFolderHandle(folder, mode));
}

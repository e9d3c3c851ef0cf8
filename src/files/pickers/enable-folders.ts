import { keepers } from '../handles/to-handles.js';
import { wrapKeptFolders } from '../kept/wrap-folders.js';
import { downloadChanges, holdChange } from '../saves/folder-saves.js';
import { pageSaving } from '../saves/page-saving.js';

/** Gives the page's saver, which may be another script's, the code for folders. */
export function enableFolders(): void {
  const saving = pageSaving();
  saving.folders ??= {
    save: (place, content) => holdChange(saving, place, { type: 'write', content }),
    download: downloadChanges,
    watchKeptFolders: wrapKeptFolders,
  };
  if (keepers().size) wrapKeptFolders();
}

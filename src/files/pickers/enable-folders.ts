import { keepers } from '../handles/keepers.js';
import { toSavePlace } from '../kept/copy-origin.js';
import { wrapKeptFolders } from '../kept/wrap-folders.js';
import { downloadZips } from '../saves/download-zips.js';
import { holdInFolder } from '../saves/folder-saves.js';
import { pageSaving } from '../saves/page-saving.js';

/** Gives the page's saver, which may be another script's, the code for folders. */
export function enableFolders(): void {
  const saving = pageSaving();
  saving.folders = {
    save: async (place, content) =>
      holdInFolder(saving, [{ ...(await toSavePlace(place)), content }]),
    watchKeptFolders: wrapKeptFolders,
    ...saving.folders,
    // Not every program can read the ZIP file of an older version.
    download: downloadZips,
  };
  if (keepers().size) wrapKeptFolders();
}

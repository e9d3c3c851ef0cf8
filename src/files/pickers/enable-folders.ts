// Gives the page's saver, which may be another script's, the code for folders.
import { keepers } from '../handles/to-handles.js';
import { watchKeptFolders } from '../kept/wrap-folders.js';
import { download } from '../saves/download.js';
import { saveInFolder } from '../saves/folder-saves.js';
import type { HeldSave } from '../saves/held-store.js';
import { pageSaving } from '../saves/page-saving.js';
import { createZip } from '../saves/zip.js';
import { detach } from '../streams/spool.js';

async function downloadChanges(changes: HeldSave[]): Promise<void> {
  const made = changes.filter(({ kind }) => !kind || kind === 'directory');
  const [first] = made;
  if (!first) return;
  if (made.length === 1 && !first.kind && !first.path.includes('/'))
    return download(await detach(first.content), first.path);
  const zip = await createZip(
    made.map(({ path, kind, content }) => (kind ? { path } : { path, content })),
  );
  return download(zip, `${first.folder || 'folder'}.zip`);
}

export function supportFolders(): void {
  pageSaving().folders ??= { save: saveInFolder, download: downloadChanges, watchKeptFolders };
  if (keepers().size) watchKeptFolders();
}

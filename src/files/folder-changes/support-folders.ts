// Gives the page's saver, which may be another script's, the code for folders.
import { keepers } from '../file-handle/keeper.js';
import { detach } from '../file-handle/spool.js';
import { watchKeptFolders } from '../kept/kept-folder-handles.js';
import { download } from '../saves/download.js';
import type { HeldSave } from '../saves/held-store.js';
import { pageSaving } from '../saves/save.js';
import { saveInFolder } from './hold-change.js';
import { createZip } from './zip.js';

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

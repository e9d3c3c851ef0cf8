// The changes in a folder are always held, and download together.
import { automation } from '../../../polyfills/index.js';
import { detach } from '../streams/spool.js';
import { download } from './download.js';
import type { HeldSave } from './held-store.js';
import { type FolderPlace, type PageSaving, savesMode } from './page-saving.js';
import { type Change, planChange } from './plan-change.js';
import { saverOf } from './saver.js';
import { createZip } from './zip.js';

export const areFoldersWritable = (saving: PageSaving): boolean => savesMode(saving) !== 'download';

export function expectWritable(saving: PageSaving): void {
  if (!areFoldersWritable(saving))
    throw new DOMException('With saves: "download", a folder can only be read', 'NotAllowedError');
}

/** Resolves once the change is held. If it cannot be, a file that was written has been downloaded. */
export async function holdChange(
  saving: PageSaving,
  place: FolderPlace,
  change: Change,
): Promise<void> {
  const path = place.path.join('/');
  const content = change.type === 'write' ? change.content : undefined;
  await Promise.all([
    saverOf(saving).hold(place.id, planChange(place.folder, path, change), content),
    content && automation().onSave?.(content, path),
  ]);
}

export async function downloadChanges(changes: HeldSave[]): Promise<void> {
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

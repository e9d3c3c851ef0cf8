// The changes in a folder are always held, and download together.
import { download } from './download.js';
import { type PageSaving, savesMode } from './page-saving.js';
import { zipNameOf } from './rules/difference.js';
import { type Change, isWritten, type Save } from './save.js';
import { holdChanges, reportSave } from './start-saving.js';
import { createZip } from './zip.js';

export const areFoldersWritable = (saving: PageSaving): boolean => savesMode(saving) !== 'download';

export function expectWritable(saving: PageSaving): void {
  if (!areFoldersWritable(saving))
    throw new DOMException('With saves: "download", a folder can only be read', 'NotAllowedError');
}

/** Resolves once they are held. If they cannot be, a file that was written has been downloaded. */
export async function holdInFolder(saving: PageSaving, changes: Change[]): Promise<void> {
  await Promise.all([holdChanges(saving, changes), ...changes.filter(isWritten).map(reportSave)]);
}

export async function downloadZip(saves: Save[]): Promise<void> {
  const zip = await createZip(
    saves.map(({ path, kind, content }) => (kind ? { path } : { path, content })),
  );
  await download(zip, zipNameOf(saves[0]?.folder));
}

// The changes in a folder are always held, and download together.
import { type PageSaving, savesMode } from './page-saving.js';
import { type Change, isWritten } from './save.js';
import { holdChanges, reportSave } from './start-saving.js';

export const areFoldersWritable = (saving: PageSaving): boolean => savesMode(saving) !== 'download';

export function expectWritable(saving: PageSaving): void {
  if (!areFoldersWritable(saving))
    throw new DOMException('With saves: "download", a folder can only be read', 'NotAllowedError');
}

/** Resolves once they are held. If they cannot be, a file that was written has been downloaded. */
export async function holdInFolder(saving: PageSaving, changes: Change[]): Promise<void> {
  await Promise.all([holdChanges(saving, changes), ...changes.filter(isWritten).map(reportSave)]);
}

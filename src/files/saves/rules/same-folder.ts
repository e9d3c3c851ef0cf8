// Rule 3, for a folder: it is the same if it has the same name, and a file that it was known by.

import type { Save } from '../save.js';
import { hasAnyMark, type Judged, type OnDisk } from './picked-again.js';

export const MOST_WITNESSES = 8;

export interface PickedFolder {
  /** It has no file. */
  isEmpty: boolean;
  at(path: string): Promise<OnDisk>;
}

/** A dialog gives no name for an empty folder, which has one once the user has unpacked into it. */
export const mayBeOfFolder = ({ folder }: Save, name: string): boolean =>
  folder === name || folder === '';

/** A file that has what we sent, or what a save began from, is as good as a witness. */
const showsOrigin = ({ save, disk, standing }: Judged<Save> & { disk: OnDisk }): boolean =>
  typeof disk !== 'string' &&
  disk.size > 0 &&
  (standing === 'newer' || (standing === 'arrived' && !!save.sent));

/** For the saves of one folder, the oldest first. */
export async function isSameFolder(
  judged: (Judged<Save> & { disk: OnDisk })[],
  picked: PickedFolder,
): Promise<boolean> {
  if (judged.some(showsOrigin)) return true;
  const witnesses = judged[judged.length - 1]?.save.witnesses;
  if (witnesses?.length === 0) return picked.isEmpty;
  for (const [path, mark] of witnesses ?? [])
    if (await hasAnyMark(await picked.at(path), [mark])) return true;
  return false;
}

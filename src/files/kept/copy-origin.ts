// What a copy was made from, so that its saves belong to the user's file and not to the copy.
import { inTime } from '../../core/index.js';
import { ABSENT, digestsOf } from '../saves/marks.js';
import type { FolderPlace } from '../saves/page-saving.js';
import type { Place } from '../saves/save.js';
import type { KeptFile } from './kept-index.js';
import { keptRows } from './kept-state.js';
import { readIndex } from './kept-store.js';

/** As it was when this page first asked. Never rejects. */
export function rowOf(id: string): Promise<KeptFile | undefined> {
  const { rows } = keptRows();
  const row =
    rows.get(id) ??
    inTime(readIndex()).then(
      (index) => index?.files.find((each) => each.id === id),
      () => undefined,
    );
  rows.set(id, row);
  return row;
}

/** A copy that knows no origin counts as a file of its own. */
export const fileOf = ({ id, origin }: Pick<KeptFile, 'id' | 'origin'>): string =>
  origin?.file ?? id;

export async function toSavePlace({ id, folder, path }: FolderPlace): Promise<Place> {
  const { origin, copiedAt } = (await rowOf(id)) ?? {};
  const isOld = !keptRows().madeHere.has(id) && !origin?.isNew;
  const source = { file: fileOf({ id, origin }), copiedAt: isOld ? copiedAt : undefined };
  if (!path.length) return { ...source, path: folder };
  const { witnesses, folder: name = folder } = origin ?? {};
  return { ...source, folder: name, witnesses, path: path.join('/') };
}

export const skippedIn = async (id: string): Promise<string[]> =>
  (await rowOf(id))?.origin?.skipped ?? [];

export const isEdited = (copy: File | undefined, row?: KeptFile): copy is File =>
  !!copy && copy.lastModified > (row?.copiedAt ?? 0);

/** A save that was carried on has its own mark, after that of the user's file. */
export const wasCopiedFromSave = ({ origin }: KeptFile, path: string[]): boolean =>
  !!origin?.marks.some(([each, marks]) => each === path.join('/') && marks.length > 1);

/** What the user may have in this place, if they have it as it was copied or as `copy` is. */
export async function marksOfCopy({ id, path }: FolderPlace, copy?: File): Promise<string[]> {
  const row = await rowOf(id);
  const copied = new Map(row?.origin?.marks).get(path.join('/')) ?? [ABSENT];
  return [...copied, ...(isEdited(copy, row) ? await digestsOf(copy) : [])];
}

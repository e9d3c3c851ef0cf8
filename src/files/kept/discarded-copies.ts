// Discard also removes the copies that have the discarded text. Otherwise it would be back after a reload.
import { inTime } from '../../core/index.js';
import type { PageSaving } from '../saves/page-saving.js';
import { isDirectory, isRemoval, type Save } from '../saves/save.js';
import { saverOf } from '../saves/start-saving.js';
import { fileOf, isEdited, wasCopiedFromSave } from './copy-origin.js';
import { type KeptFile, withChanged, withEvicted } from './kept-index.js';
import { keptCopies } from './kept-state.js';
import { changeIndex, hasIndex, readIndex, sweep } from './kept-store.js';
import { keyOf } from './place.js';
import { findInCopy, ourFolder, readCopy } from './private-files.js';

async function listedCopies(): Promise<KeptFile[]> {
  return (await hasIndex()) ? ((await readIndex())?.files ?? []) : [];
}

async function evict(copies: KeptFile[]): Promise<void> {
  if (!copies.length) return;
  await changeIndex((index) => withEvicted(index, copies));
  await sweep(await ourFolder(), Number.POSITIVE_INFINITY);
}

/** A copy that was made after a save was set apart has the user's file in its place. */
const isOf = (copy: KeptFile, { file, apartAs, savedAt }: Save): boolean =>
  file === fileOf(copy) && !(apartAs && savedAt < (copy.copiedAt ?? 0));

/** Another tab or app may have a copy of the same folder, with just what the user picked. */
async function hasChange(copy: KeptFile, save: Save): Promise<boolean> {
  const path = save.folder === undefined ? [] : save.path.split('/');
  const found = await findInCopy(copy.id, path);
  const isThere = found?.kind === (isDirectory(save) ? 'directory' : 'file');
  if (save.kind || !isThere) return isThere !== isRemoval(save);
  return isEdited(await readCopy(found), copy) || wasCopiedFromSave(copy, path);
}

async function hasAny(copy: KeptFile, saves: Save[]): Promise<boolean> {
  for (const save of saves)
    if (isOf(copy, save) && (await hasChange(copy, save).catch(() => true))) return true;
  return false;
}

async function removeCopies(saving: PageSaving, saves: Save[]): Promise<void> {
  const { inUse, ahead } = keptCopies();
  const having: KeptFile[] = [];
  for (const copy of await listedCopies()) if (await hasAny(copy, saves)) having.push(copy);
  if (!having.length) return;
  // Another tab may have saved to it since.
  const held = await saverOf(saving)?.heldFiles();
  const copies = having.filter((copy) => !held?.has(fileOf(copy)));

  // This page's handles go on working. A file is read from memory, and a folder goes at the next load.
  const later = copies.filter(({ id, count }) => count && inUse.has(id));
  for (const copy of copies.filter(({ id, count }) => !count && inUse.has(id))) {
    const { content, path } = saves.filter((save) => isOf(copy, save)).pop() as Save;
    const file = new File([content], path, { type: content.type });
    ahead.set(keyOf({ id: copy.id, folder: path, path: [] }), file);
  }
  const marks = new Map(later.map(({ id }) => [id, { isDiscarded: true }]));
  await changeIndex((index) => withChanged(index, marks));
  await evict(copies.filter((copy) => !later.includes(copy)));
}

/** Never rejects. */
export const removeDiscardedCopies = (saving: PageSaving, saves: Save[]): Promise<void> =>
  inTime(removeCopies(saving, saves)).catch(() => {});

/** Removes the folders that an earlier page was still using. Never rejects. */
export const finishDiscarding = (): Promise<void> =>
  inTime(listedCopies().then((all) => evict(all.filter(({ isDiscarded }) => isDiscarded)))).catch(
    () => {},
  );

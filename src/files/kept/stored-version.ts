// Which stored save a copy has, or should have.
import { inTime } from '../../core/index.js';
import { toFile } from '../handles/open-files.js';
import type { Listed } from '../saves/listed.js';
import { haveSameBytes } from '../saves/marks.js';
import type { FolderPlace, PageSaving } from '../saves/page-saving.js';
import { saverOf } from '../saves/start-saving.js';
import { rowOf, toSavePlace } from './copy-origin.js';
import { savedNoteOf } from './kept-store.js';
import { keyOf } from './place.js';

async function versionsAt(saving: PageSaving, place: FolderPlace): Promise<Listed[]> {
  const saver = saverOf(saving);
  const [where] = await Promise.all([toSavePlace(place), saver?.ready()]);
  return saver?.versionsOf(where).filter(({ kind }) => !kind) ?? [];
}

/** What the page reads. The copy lags behind if storage was too full for it, or if its file has another copy. */
export async function readNewest(
  saving: PageSaving,
  place: FolderPlace,
  copy: File,
): Promise<File> {
  const saver = saverOf(saving);
  for (const save of (await versionsAt(saving, place)).reverse()) {
    const isNewer = save.savedAt > copy.lastModified;
    if (!isNewer && !saver?.isRead(save) && !(await haveSameBytes(save.content, copy))) continue;
    const content = await saver?.read(save).catch(() => undefined);
    return content && isNewer ? toFile(content, copy, save) : copy;
  }
  return copy;
}

/**
 * For a change whose reading we cannot see. If the file has only one version, which the copy has had
 * since `before`, then the change began from that.
 */
export async function assumeRead(
  saving: PageSaving,
  place: FolderPlace,
  before: number,
): Promise<void> {
  const [save, other] = await versionsAt(saving, place);
  const saver = saverOf(saving);
  if (!save || other || save.apartAs || save.savedAt > before || saver?.isRead(save)) return;
  const note = await inTime(savedNoteOf(keyOf(place))).catch(() => undefined);
  const caughtUpAt = note?.notedAt ?? note?.savedAt ?? (await rowOf(place.id))?.copiedAt ?? 0;
  if (Math.floor(save.savedAt) <= caughtUpAt) await saver?.read(save).catch(() => {});
}

/** As with a pick, a page has a folder as it was when the page began. It need not read each file that it replaces. */
export const assumeReadAtLoad = (saving: PageSaving, place: FolderPlace): Promise<void> =>
  assumeRead(saving, place, Date.now() - performance.now());

// Makes room for new copies, of files or of a folder, and lists them.
import { createQueue, inTime, isTimeout, randomId } from '../../core/index.js';
import type { PageSaving } from '../saves/page-saving.js';
import { saverOf } from '../saves/start-saving.js';
import { warn } from '../warnings.js';
import { fileOf } from './copy-origin.js';
import { copiesInUse, releaseCopy, useCopy } from './in-use.js';
import { fitsTheCap, type KeptFile, withListed, withOpened, without } from './kept-index.js';
import { keptRows } from './kept-state.js';
import { changeIndex, readIndex, sweep } from './kept-store.js';
import { tellOfNoRoom, warnOfCap } from './not-kept.js';
import { holdOutsideChanges } from './outside-changes.js';
import { BYTES_PER_FILE, ourFolder, type Pace, subfolder } from './private-files.js';
import { startProgress } from './progress.js';

export interface Original extends Pick<KeptFile, 'size' | 'count' | 'origin'> {
  name: string;
  /** Writes the copy into a folder of its own. */
  copyInto(own: FileSystemDirectoryHandle, pace: Pace, id: string): Promise<void>;
}

type Planned = Original & { id: string };

/** Chromium writes small files twice as fast in parallel, and gains little from more than this. */
const FILES_AT_ONCE = 16;

/** So that two launches never count on the same room. */
const inOrder = /* @__PURE__ */ createQueue();

/** Runs `work` on each item, several at a time. It starts no more once one has failed. */
export async function eachAtOnce<Item>(
  items: Item[],
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const waiting = [...items];
  const failures: unknown[] = [];
  async function workThrough(): Promise<void> {
    while (waiting.length && !failures.length)
      await work(waiting.shift() as Item).catch((error) => failures.push(error));
  }
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, workThrough));
  if (failures.length) throw failures[0];
}

/** The copies that an open tab uses, and those with held saves that no new copy takes over. */
async function findStaying(
  saving: PageSaving,
  listed: KeptFile[],
  wanted: Original[],
): Promise<Set<string>> {
  await holdOutsideChanges(saving);
  const held = new Set(await saverOf(saving)?.heldFiles());
  for (const { origin } of wanted) if (origin) held.delete(origin.file);
  const withSaves = listed.filter((copy) => held.has(fileOf(copy))).map(({ id }) => id);
  return new Set([...(await copiesInUse()), ...withSaves]);
}

function plan(staying: KeptFile[], wanted: Original[]): { planned: Planned[]; refused: string[] } {
  const planned: Planned[] = [];
  const refused: string[] = [];
  for (const original of wanted) {
    if (fitsTheCap([...staying, ...planned, original]))
      planned.push({ ...original, id: randomId() });
    else refused.push(original.name);
  }
  refused.forEach(warnOfCap);
  return { planned, refused };
}

const toIndexRows = (planned: Planned[], copiedAt: number): KeptFile[] =>
  planned.map(({ copyInto: _, ...row }) => ({ ...row, copiedAt }));

async function writeAll(
  saving: PageSaving,
  folder: FileSystemDirectoryHandle,
  planned: Planned[],
  extraMs: number,
): Promise<Planned[]> {
  const written = new Set<Planned>();
  const total = planned.reduce(
    (sum, { size, count = 1 }) => sum + size + count * BYTES_PER_FILE,
    0,
  );
  const names = planned.map(({ name }) => name);
  const { advance: onCopied, end } = startProgress(saving, names, total);
  async function write(original: Planned): Promise<void> {
    useCopy(original.id);
    try {
      const own = await inTime(subfolder(folder, original.id), extraMs);
      await original.copyInto(own, { extraMs, onCopied }, original.id);
      written.add(original);
    } catch (error) {
      releaseCopy(original.id);
      warn('file-not-kept', error);
      if ((error as Error | null)?.name === 'QuotaExceededError')
        tellOfNoRoom(saving, [original.name]);
      // Each of the others would wait as long.
      if (isTimeout(error)) throw error;
    }
  }
  await eachAtOnce(planned, write).then(end, end);
  return planned.filter((each) => written.has(each));
}

/** Never rejects: what cannot be kept is left out, with a warning. `extraMs` is for slow storage. */
export const makeCopies = (
  saving: PageSaving,
  wanted: Original[],
  extraMs: number,
): Promise<void> =>
  inOrder(async () => {
    // Without a private file system there is nothing to try, and nothing that the app could mend.
    if (!wanted.length || !navigator.storage?.getDirectory) return;
    const folder = await inTime(ourFolder());
    const listed = (await inTime(readIndex()))?.files ?? [];
    // Looking for changes is slow, so it waits for a need.
    const hasRoom = fitsTheCap([...listed, ...wanted]);
    const staying = hasRoom
      ? new Set(listed.map(({ id }) => id))
      : await findStaying(saving, listed, wanted);
    const stayingRows = listed.filter(({ id }) => staying.has(id));
    const { planned, refused } = plan(stayingRows, wanted);
    tellOfNoRoom(saving, refused);
    // Listed first, so that no other tab sweeps them away, and so that they count after a crash.
    const pending = toIndexRows(planned, Number.POSITIVE_INFINITY);
    await inTime(changeIndex((index) => withListed(index, pending)));
    const written = toIndexRows(await writeAll(saving, folder, planned, extraMs), Date.now());
    for (const row of written) {
      keptRows().rows.set(row.id, Promise.resolve(row));
      keptRows().madeHere.add(row.id);
    }

    // Only now that the new copies are safe do old ones go.
    for (const id of await copiesInUse()) staying.add(id);
    await inTime(changeIndex((index) => withOpened(without(index, pending), written, staying)));
    // What is not removed now goes at the next sweep.
    await inTime(sweep(folder, FILES_AT_ONCE)).catch(() => {});
  }).catch((error) => warn('file-not-kept', error));

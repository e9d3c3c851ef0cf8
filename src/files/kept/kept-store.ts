// The records of the copies in IndexedDB, and clearing away the copies that have none.
import { get, promisifyRequest, set, update } from 'idb-keyval';
import { createQueue, hasDatabase, openStore } from '../../core/index.js';
import { type KeptIndex, withListed } from './kept-index.js';
import { entriesOf, FOLDER } from './private-files.js';
import { unwrapped } from './wrap.js';

const RECORD = 'index';
const store = /* @__PURE__ */ openStore(FOLDER, 'files');

export const hasIndex = (): Promise<boolean> => hasDatabase(FOLDER);

export const readIndex = (): Promise<KeptIndex | undefined> => get<KeptIndex>(RECORD, store);

export const changeIndex = (change: (index?: KeptIndex) => KeptIndex): Promise<void> =>
  update<KeptIndex>(RECORD, change, store);

interface SavedNote {
  /** A copy that has changed after this has a worker's save. */
  savedAt: number;
  /** The copy has had the saves that were made before this. Absent where an earlier release noted it. */
  notedAt?: number;
}

/** Notes that what is in a file now has reached the user, or is held. */
export const markSaved = (key: string, savedAt = Date.now()): Promise<void> =>
  set(`saved/${key}`, { version: 1, savedAt, notedAt: Date.now() }, store);

export const savedNoteOf = (key: string): Promise<SavedNote | undefined> =>
  get<SavedNote>(`saved/${key}`, store);

const forgetSaved = (id: string): Promise<unknown> =>
  store('readwrite', (all) =>
    promisifyRequest(all.delete(IDBKeyRange.bound(`saved/${id}/`, `saved/${id}/\uffff`))),
  );

let unnoted: { ids: Set<string>; noted: Promise<void> } | undefined;
const inOrder = /* @__PURE__ */ createQueue();

/** Marks a copy as the latest in use. An app may read a thousand at once, so these are written together. */
export function noteUse(id: string): Promise<void> {
  if (!unnoted) {
    const ids = new Set<string>();
    const noted = inOrder(() => {
      unnoted = undefined;
      return changeIndex((index) =>
        withListed(index, index?.files.filter((file) => ids.has(file.id)) ?? []),
      );
    });
    unnoted = { ids, noted };
  }
  unnoted.ids.add(id);
  return unnoted.noted;
}

/** Removes each copy that the index has lost, also to a log-out that deleted the database. It waits for `most` of them. */
export async function sweep(folder: FileSystemDirectoryHandle, most: number): Promise<void> {
  const present = (await entriesOf(folder)).map(({ name }) => name);
  // Read after the folder, since another tab lists a file before it makes the copy.
  const listed = new Set((await readIndex())?.files.map(({ id }) => id));
  const lost = present.filter((id) => !listed.has(id));

  async function remove(ids: string[]): Promise<void> {
    for (const id of ids) {
      // One that is being written stays until the next sweep.
      await unwrapped(folder, () => folder.removeEntry(id, { recursive: true }))
        .then(() => forgetSaved(id))
        .catch(() => {});
    }
  }
  await remove(lost.slice(0, most));
  // A thousand take Firefox seconds, and nothing needs to wait for them.
  remove(lost.slice(most));
}

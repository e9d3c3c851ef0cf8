// The held saves in IndexedDB. Each save has a key of its own, and is only ever added or deleted.
// So no tab can overwrite another's, or delete a save that it has not seen.
import { promisifyRequest, type UseStore, values } from 'idb-keyval';
import {
  bytesOf,
  hasDatabase,
  inTime,
  inTimeOrUndo,
  openStore,
  storeOrAsBytes,
  timeToCopy,
} from '../../core/index.js';

const DATABASE = 'pwa-shim-saves';

export interface HeldSave {
  version: 1;
  /** Its key. */
  id: string;
  /** The page that saved it, and the name of that page's Web Lock. */
  page: string;
  /** The same for every save of one file, and for every change in one folder. */
  file: string;
  /** The name of the folder that was picked or dropped, if it is in one. */
  folder?: string;
  /** Its name, or its path in that folder. */
  path: string;
  /** Absent for a file that was written. */
  kind?: 'directory' | 'removed-file' | 'removed-directory';
  /** The app made it, so the user has nothing at this path. */
  isNew?: boolean;
  savedAt: number;
  content: Blob;
}

type Stored = Omit<HeldSave, 'content'> & { content: Blob | ArrayBuffer };

/** Each method rejects where storage fails or does not answer. */
export interface HeldStore {
  /** The oldest first. */
  read(): Promise<HeldSave[]>;
  /** Both, or neither. */
  replace(removed: HeldSave[], added?: HeldSave): Promise<void>;
}

const change = (store: UseStore, removed: HeldSave[], added?: Stored): Promise<void> =>
  store('readwrite', (saves) => {
    // First, so that nothing is deleted if it throws.
    if (added) saves.put(added, added.id);
    for (const { id } of removed) saves.delete(id);
    return promisifyRequest(saves.transaction);
  });

export function openHeldStore(onDeleted: () => void): HeldStore {
  const opened = openStore(DATABASE, 'saves');
  const onChange = ({ newVersion }: IDBVersionChangeEvent): unknown =>
    newVersion === null && onDeleted();
  const store: UseStore = (mode, use) =>
    opened(mode, (saves) => {
      saves.transaction.db.addEventListener('versionchange', onChange);
      return use(saves);
    });

  async function read(): Promise<HeldSave[]> {
    const all = (await hasDatabase(DATABASE)) ? await values<Stored>(store) : [];
    return all
      .filter(({ version }) => version === 1)
      .map((save) => ({ ...save, content: new Blob([save.content]) }))
      .sort((a, b) => a.savedAt - b.savedAt);
  }

  function replace(removed: HeldSave[], added?: HeldSave): Promise<void> {
    if (!added) return inTime(change(store, removed));
    const writing = storeOrAsBytes(
      [added.content],
      () => change(store, removed, added),
      async () => change(store, removed, { ...added, content: await bytesOf(added.content) }),
    );
    return inTimeOrUndo(writing, timeToCopy([added.content]), () => change(store, [added]));
  }

  return { read: () => inTime(read()), replace };
}

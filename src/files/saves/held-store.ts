// The saves in IndexedDB. Each has a key of its own, and is only ever added or deleted, so no tab
// can overwrite another's. Its status is a small record beside it, so that Download copies no content.
import { promisifyRequest, type UseStore } from 'idb-keyval';
import { bytesOf, hasDatabase, openStore, randomId, storeOrAsBytes } from '../../core/index.js';
import type { Epoch } from './rules/lost.js';
import { WHOLE_ORIGIN } from './rules/scope.js';
import type { Save, Status } from './save.js';

const DATABASE = 'pwa-shim-saves';
const EPOCH = 'epoch';

export interface Note extends Status {
  /** The id of its save. */
  of: string;
  notedAt: number;
}

export interface Write {
  saves?: Save[];
  notes?: Note[];
  /** Ids. */
  deleted?: string[];
}

export interface Contents {
  epoch: Epoch;
  saves: Save[];
  notes: Note[];
}

/** Each method rejects where storage fails. It may also never answer. */
export interface HeldStore {
  read(): Promise<Contents>;
  /** All of it, or nothing. */
  write(write: Write): Promise<Epoch>;
}

type StoredSave = Omit<Save, 'content'> & { content: Blob | ArrayBuffer; type?: string };
type Stored = { version: number; epoch?: string } & Partial<Omit<StoredSave, 'version'> & Note>;

const noteKey = (id: string): string => `${id}/status`;

function toContents(records: Stored[]): Contents {
  const known = records.filter(({ version }) => version <= 2);
  const toSave = ({ content, type, ...save }: StoredSave): Save => ({
    ...(save.version === 1 && {
      scope: WHOLE_ORIGIN,
      marks: [],
      isWhole: save.kind === 'removed-directory',
    }),
    ...save,
    // An empty one must not depend on the database.
    content: new Blob((content as Blob).size === 0 ? [] : [content], { type }),
  });
  return {
    epoch: known.find(({ epoch }) => epoch)?.epoch ?? '',
    saves: (known.filter(({ id }) => id) as StoredSave[]).map(toSave),
    notes: known.filter(({ of }) => of) as Note[],
  };
}

function commit(store: UseStore, saves: StoredSave[], write: Write): Promise<Epoch> {
  return store('readwrite', async (records) => {
    const { transaction } = records;
    try {
      for (const save of saves) records.put(save, save.id);
      for (const note of write.notes ?? []) records.put({ version: 2, ...note }, noteKey(note.of));
    } catch (error) {
      transaction.abort();
      throw error;
    }
    for (const id of write.deleted ?? []) for (const key of [id, noteKey(id)]) records.delete(key);
    // Last, since WebKit hangs if it refuses a Blob after a read in the same transaction.
    const found = records.get(EPOCH);
    let epoch: Epoch;
    found.onsuccess = () => {
      epoch = found.result?.epoch ?? (saves.length ? randomId() : '');
      if (epoch && !found.result) records.put({ version: 2, epoch }, EPOCH);
    };
    await promisifyRequest(transaction);
    return epoch;
  });
}

/** `onCleared` runs when the app or the browser deletes the database. */
export function openHeldStore(onCleared: () => void): HeldStore {
  const opened = openStore(DATABASE, 'saves');
  const store: UseStore = (mode, use) =>
    opened('readonly', ({ name, transaction: { db } }) => {
      for (const type of ['versionchange', 'close']) db.addEventListener(type, onCleared);
      // Otherwise a save that has resolved can still be lost in a power cut.
      return use(db.transaction(name, mode, { durability: 'strict' }).objectStore(name));
    });

  async function read(): Promise<Contents> {
    if (!(await hasDatabase(DATABASE))) return { epoch: undefined, saves: [], notes: [] };
    return toContents(await store('readonly', (records) => promisifyRequest(records.getAll())));
  }

  function write(change: Write): Promise<Epoch> {
    const saves = (change.saves ?? []).map(({ sent: _sent, apartAs: _apartAs, ...save }) => ({
      ...save,
      type: save.content.type,
    }));
    const asBytes = (): Promise<StoredSave[]> =>
      Promise.all(saves.map(async (save) => ({ ...save, content: await bytesOf(save.content) })));
    return storeOrAsBytes(
      saves.map(({ content }) => content),
      () => commit(store, saves, change),
      async () => commit(store, await asBytes(), change),
    );
  }

  return { read, write };
}

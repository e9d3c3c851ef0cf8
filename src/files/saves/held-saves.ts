// The held saves as this page knows them.
import { createQueue, isLocked, type Lifetime, randomId, takeLock } from '../../core/index.js';
import { type HeldSave, openHeldStore } from './held-store.js';

export type NewSave = Omit<HeldSave, 'version' | 'id' | 'page' | 'file' | 'savedAt'>;

/** What a change does to the earlier saves of its file or folder. */
export type Plan = (earlier: HeldSave[]) => { outdated: HeldSave[]; added?: NewSave };

/** For a file that is in no folder. */
export const replaceWith =
  (content: File): Plan =>
  (outdated) => ({ outdated, added: { path: content.name, content } });

export interface HeldSaves {
  list(): HeldSave[];
  /** Reads what other pages have held or let go. Never rejects. */
  refresh(): Promise<void>;
  /** Rejects if it cannot be stored. */
  hold(file: string, plan: Plan): Promise<void>;
  /** The earlier saves that this page may replace. */
  earlierOf(file: string): Promise<HeldSave[]>;
  /** Never rejects: what cannot be deleted is offered again on the next visit. */
  release(saves: HeldSave[]): Promise<void>;
}

export function openHeldSaves(lifetime: Lifetime): HeldSaves {
  const page = `pwa-shim-${randomId()}`;
  const inOrder = createQueue();
  let saves: HeldSave[] = [];
  /** The ids of those that were there as the page loaded. */
  let inherited: Set<string> | undefined;
  let hasLock = false;

  // A log-out that deletes every database must not take what the user has just typed.
  const store = openHeldStore(() =>
    inOrder(async () => {
      saves = saves.filter((save) => save.page === page);
      for (const save of saves) await store.replace([], save);
    }).catch(() => {}),
  );

  function forget(gone: HeldSave[]): void {
    const ids = new Set(gone.map(({ id }) => id));
    saves = saves.filter(({ id }) => !ids.has(id));
  }

  /** A kept file outlasts its page. A later page carries on from its save, but a tab beside it does not. */
  async function earlierOf(file: string): Promise<HeldSave[]> {
    const earlier = saves.filter(
      (save) => save.file === file && (save.page === page || inherited?.has(save.id)),
    );
    const open = new Set<string>();
    for (const other of new Set(earlier.map((save) => save.page))) {
      if (other !== page && (await isLocked(other))) open.add(other);
    }
    return earlier.filter((save) => !open.has(save.page));
  }

  return {
    list: () => saves,
    refresh: () =>
      inOrder(async () => {
        saves = await store.read().catch(() => saves);
        inherited ??= new Set(saves.map(({ id }) => id));
      }),
    hold: (file, plan) =>
      inOrder(async () => {
        if (!hasLock) lifetime.add(takeLock(page));
        hasLock = true;
        const { outdated, added } = plan(await earlierOf(file));
        const save: HeldSave | undefined = added && {
          version: 1,
          id: randomId(),
          page,
          file,
          savedAt: Date.now(),
          ...added,
        };
        await store.replace(outdated, save);
        forget(outdated);
        if (save) saves = [...saves, save];
      }),
    earlierOf: (file) => inOrder(() => earlierOf(file)),
    release: (gone) =>
      inOrder(async () => {
        forget(gone);
        if (gone.length) await store.replace(gone).catch(() => {});
      }),
  };
}

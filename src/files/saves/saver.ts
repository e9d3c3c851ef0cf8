// A save that resolves has been downloaded, or is held.
import { createQueue } from '../../core/index.js';
import { createActions, type Outlets } from './actions.js';
import { openHeldSaves, type Surroundings } from './held-saves.js';
import type { Listed } from './listed.js';
import { createOverlay, type Overlay } from './overlay.js';
import { needsZip } from './rules/difference.js';
import { asSent } from './rules/sent.js';
import { baseNameOf, type Change, isWritten, type Place, type Save, type Witness } from './save.js';
import { type Offer, toOffer } from './to-offer.js';

/** All that a saver needs of the browser. */
export interface Platform extends Surroundings, Outlets {
  scope(): string;
  onDiscarded(saves: Save[]): Promise<void>;
  /** Returns whether anything tells the user. */
  show(offer: Offer): boolean;
}

export interface Saver extends Pick<Overlay, 'versionsOf' | 'isRead' | 'read' | 'settle'> {
  /** The saves with this name, of any file. The oldest first. */
  namesakesOf(place: Place): Listed[];
  /** The changes are of one file or folder. A file that cannot be held is downloaded. */
  save(changes: Change[], downloadsNow?: boolean): Promise<void>;
  /** Resolves once storage has been read, or has taken too long. */
  ready(): Promise<void>;
  /** All the saves of this app, with what other tabs have done. */
  lookAgain(): Promise<Listed[]>;
  /** The files and folders that have something held. */
  heldFiles(): Promise<Set<string>>;
  /** From now on it offers what it finds in storage, as well as what the page saves. */
  startOffering(): void;
}

/** Resolves once the file has been downloaded, or is held. */
export type SaveFile = (change: Change) => Promise<void>;

/** A saver that knows of the user's input. A file goes by its `Source.file`. */
export interface PageSaver extends Saver {
  noteOpened(file: string): void;
  openStream(file: string, isFirstPiece: boolean): SaveFile;
}

export function createSaver(platform: Platform): Saver {
  const held = openHeldSaves(platform, () => {
    overlay.untangle();
    offerIfChanged();
  });
  const overlay = createOverlay(held, platform.now, platform.scope);
  /** By folder, what the user has said that it now has. */
  const newWitnesses = new Map<string, Witness[]>();
  const actions = createActions({ ...platform, held, overlay, newWitnesses, offer });
  const queues = new Map<string, ReturnType<typeof createQueue>>();
  let firstRead: Promise<void> | undefined;
  let offered: Offer | undefined;
  let isOffering = false;

  function offer(): boolean {
    const rows = held.rows();
    if (!offered && !rows.length) return true;
    const next = toOffer(rows, held.revision(), actions);
    offered = rows.length ? next : undefined;
    return platform.show(next);
  }

  function offerIfChanged(): void {
    if (isOffering && offered?.revision !== held.revision()) offer();
  }

  async function lookAgain(): Promise<Listed[]> {
    const reading = held.refresh();
    firstRead ??= reading;
    await reading;
    return held.all();
  }

  /** In a ZIP file of its own, a folder's file keeps its path. */
  function downloadAlone(change: Change, canBeHeld: boolean): Promise<unknown> {
    const name = baseNameOf(change.path);
    const zip = needsZip([change]) && platform.zipper();
    return zip
      ? zip([{ ...change, folder: name }])
      : platform.download(change.content, name, canBeHeld);
  }

  const tryToDownload = (change: Change, canBeHeld: boolean): Promise<boolean> =>
    downloadAlone(change, canBeHeld).then(
      () => true,
      () => false,
    );

  async function markSent(saves: Listed[]): Promise<void> {
    await held.setStatus(saves, (save) => asSent(save, platform.now()));
  }

  /** The user has asked for it. Returns false if it must be held after all. */
  async function downloadUnstored(change: Change): Promise<boolean> {
    if (!(await tryToDownload(change, true))) return false;
    await overlay.setApart(held.namesakesOf(change));
    offerIfChanged();
    return true;
  }

  async function save(changes: Change[], downloadsNow: boolean): Promise<void> {
    const [first] = changes as [Change];
    const isFirstStored = !changes.some((change) => overlay.versionsOf(change).length);
    if (downloadsNow && isFirstStored && (await downloadUnstored(first))) return;

    const { saves, stored } = await overlay.apply(changes);
    const send = async (canBeHeld: boolean): Promise<boolean> => {
      for (const { page } of saves) page.hasLeft = true;
      return !isWritten(first) || tryToDownload(first, canBeHeld);
    };
    const isSentAtOnce = downloadsNow && !isFirstStored && (await send(true));
    const isStored = await stored;
    const isSent = isSentAtOnce || (!isStored && (await send(false)));
    // A folder's change stays held, so that one ZIP file can have them all.
    if (isSent && first.folder === undefined) await markSent(saves);
    if (offer() || isSent) return;

    // Nothing would tell the user that it is held.
    if (!(await send(false))) throw new DOMException('The download was cancelled', 'AbortError');
    await (isFirstStored ? held.remove(saves) : markSent(saves));
    offer();
  }

  return {
    namesakesOf: held.namesakesOf,
    versionsOf: overlay.versionsOf,
    isRead: overlay.isRead,
    read: overlay.read,
    /** A file's saves go one at a time, so that an older one never replaces a newer. */
    save(changes, downloadsNow = false) {
      const [{ file, witnesses }] = changes as [Change];
      const known = { witnesses: witnesses?.concat(newWitnesses.get(file) ?? []) };
      const inOrder = queues.get(file) ?? createQueue();
      queues.set(file, inOrder);
      return inOrder(() =>
        save(
          changes.map((change) => ({ ...change, ...known })),
          downloadsNow,
        ),
      );
    },
    ready: async () => void (await (firstRead ?? lookAgain())),
    lookAgain,
    async settle(outcomes, witnesses) {
      await overlay.settle(outcomes, witnesses);
      if (outcomes.length) offer();
    },
    heldFiles: () => lookAgain().then(held.heldFiles),
    startOffering() {
      isOffering = true;
      lookAgain();
    },
  };
}

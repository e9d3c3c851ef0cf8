// The saves that this page offers. Its memory comes first, and storage follows as well as it can.
import { inTime, timeToCopy } from '../../core/index.js';
import { expectReadable } from '../streams/read-blob.js';
import { detach } from '../streams/spool.js';
import { warn } from '../warnings.js';
import type { Contents, HeldStore, Note } from './held-store.js';
import type { Listed } from './listed.js';
import { flatten, groupBy } from './lists.js';
import { createRows, type Row, type Rows } from './rows.js';
import { type Epoch, wasLost } from './rules/lost.js';
import { hasExpired } from './rules/sent.js';
import { landingOf, type Place, type Save, type Status } from './save.js';
import { createSpill } from './spill.js';

/** Each method changes the list at once. None rejects, or waits for storage that hangs. */
export interface HeldSaves {
  /** The oldest first. */
  all(): Listed[];
  rows(): Row[];
  /** It grows whenever the list or a save in it changes. */
  revision(): number;
  byId(id?: string): Listed | undefined;
  namesakesOf(place: Place): Listed[];
  /** The files and folders that have something held, in any app of this origin. */
  heldFiles(): Set<string>;
  /** Resolves with whether storage has them. */
  add(saves: Save[], replaced: Listed[]): Promise<boolean>;
  setStatus(saves: Listed[], change: (save: Listed) => Status): Promise<void>;
  setCarried(saves: Listed[], isCarried: boolean): void;
  /** Gives it content that does not depend on storage. This one rejects, if that cannot be read. */
  detach(save: Listed): Promise<void>;
  remove(saves: Listed[]): Promise<void>;
  /** Reads what other pages have done, and stores again what storage lacks. */
  refresh(): Promise<void>;
}

export interface Surroundings {
  openStore(onCleared: () => void): HeldStore;
  /** Each call gives a later time than the last. */
  now(): number;
  isOffered(save: Save): boolean;
}

const ignore = (): void => {};

const statusOf = ({ sent, apartAs, witnesses, mayReplace }: Status): Status => ({
  sent,
  apartAs,
  witnesses,
  mayReplace,
});

const noteOf = (save: Listed): Note => ({
  ...statusOf(save),
  of: save.id,
  notedAt: save.page.notedAt,
});

/** The saves of one change share their list. */
const idsBehind = (saves: Listed[]): string[] =>
  flatten([...new Set(saves.map(({ page }) => page.replaces))]);

/** `onRead` runs whenever storage has answered a read, however late. */
export function openHeldSaves(around: Surroundings, onRead: () => void): HeldSaves {
  let saves = new Map<string, Listed>();
  const byLanding = new Map<string, Listed[]>();
  /** So that a read that was under way does not bring them back. */
  const dropped = new Set<string>();
  const spill = createSpill();
  let heldElsewhere: string[] = [];
  let lastEpoch: Epoch;
  let revision = 0;
  /** Absent once a save has changed, until they are next asked for. */
  let rows: Rows | undefined;
  let timesCleared = 0;
  const store = around.openStore(() => {
    timesCleared++;
    if (saves.size) refresh();
  });

  const all = (): Listed[] => [...saves.values()];
  const namesakesOf = (place: Place): Listed[] => byLanding.get(landingOf(place)) ?? [];

  function list(save: Listed): void {
    revision++;
    saves.set(save.id, save);
    rows?.add(save);
    const namesakes = [...namesakesOf(save), save].sort((a, b) => a.savedAt - b.savedAt);
    byLanding.set(landingOf(save), namesakes);
  }

  function unlist(save: Listed): void {
    revision++;
    if (saves.delete(save.id)) rows?.delete(save);
    spill.delete(save);
    byLanding.set(
      landingOf(save),
      namesakesOf(save).filter((other) => other !== save),
    );
  }

  function noteChange({ id }: Listed): void {
    if (!saves.has(id)) return;
    revision++;
    rows = undefined;
  }

  function applyStatus(save: Listed, status: Status, notedAt: number): void {
    noteChange(save);
    Object.assign(save, status).page.notedAt = notedAt;
  }

  function setFlag(save: Listed, flag: 'isUnstored' | 'isCarried', value: boolean): void {
    if (!save.page[flag] === value) noteChange(save);
    save.page[flag] = value;
  }

  /** Returns the ids to delete from storage. */
  function drop(gone: Listed[]): string[] {
    gone.forEach(unlist);
    for (const { id } of gone) dropped.add(id);
    return [...gone.map(({ id }) => id), ...idsBehind(gone)];
  }

  async function put(added: Listed[]): Promise<boolean> {
    for (const { page } of added) page.storedIn = undefined;
    const clearedBefore = timesCleared;
    const writing = store.write({
      saves: added.map(({ page: _, ...save }) => save),
      notes: added.filter(({ page }) => page.notedAt).map(noteOf),
      deleted: idsBehind(added),
    });
    const noting = writing.then((epoch) => {
      for (const save of added) {
        Object.assign(save.page, { storedIn: epoch, replaces: [] });
        setFlag(save, 'isUnstored', false);
      }
      // A write that is under way succeeds, and then goes with the database.
      if (timesCleared > clearedBefore || (lastEpoch && epoch !== lastEpoch)) refresh();
      lastEpoch = epoch;
    });
    try {
      await inTime(noting, timeToCopy(added.map(({ content }) => content)));
      return true;
    } catch (error) {
      warn('storage-unavailable', error);
      for (const save of added) setFlag(save, 'isUnstored', true);
      return false;
    }
  }

  /** Firefox's stored Blobs die with their database, so what another page saved may be gone. */
  async function storeAgain(): Promise<void> {
    const unstored = all().filter(({ page }) => page.isUnstored);
    for (const save of unstored.filter(({ page }) => !page.isDetached)) {
      await expectReadable(save.content).catch((error) => {
        warn('storage-unavailable', error);
        unlist(save);
      });
    }
    const readable = unstored.filter(({ id }) => saves.has(id));
    onRead();
    // A file at a time, so that one which is too large keeps no other out.
    Promise.all(groupBy(readable, ({ file }) => file).map(put)).then(onRead);
  }

  function merge({ epoch, ...found }: Contents, expected: Map<Listed, Epoch>): void {
    rows = undefined;
    const ids = new Set(found.saves.map(({ id }) => id));
    for (const [save, storedIn] of expected) {
      if (ids.has(save.id)) save.page.storedIn = epoch;
      else if (!wasLost(storedIn, epoch)) unlist(save);
      else if (save.page.storedIn === storedIn) setFlag(save, 'isUnstored', true);
    }
    const notes = new Map(found.notes.map((note) => [note.of, note]));
    const deleted = [...notes.keys()].filter((id) => !ids.has(id) && !saves.has(id));
    heldElsewhere = [];
    for (const stored of found.saves.filter(({ id }) => !dropped.has(id))) {
      const page = { storedIn: epoch, replaces: [], notedAt: 0 };
      const save = saves.get(stored.id) ?? { ...stored, page };
      const note = notes.get(save.id);
      if (note && note.notedAt > save.page.notedAt) applyStatus(save, statusOf(note), note.notedAt);
      if (hasExpired(save, around.now())) deleted.push(...drop([save]));
      else if (saves.has(save.id)) continue;
      else if (around.isOffered(save)) list(save);
      else if (!save.sent) heldElsewhere.push(save.file);
    }
    saves = new Map([...saves].sort(([, a], [, b]) => a.savedAt - b.savedAt));
    lastEpoch = epoch;
    const unnoted = all().filter(
      ({ id, page }) => ids.has(id) && page.notedAt > (notes.get(id)?.notedAt ?? 0),
    );
    if (unnoted.length) store.write({ notes: unnoted.map(noteOf) }).catch(ignore);
    if (deleted.length) store.write({ deleted }).catch(ignore);
  }

  /** What cannot be deleted is offered again on the next visit. */
  async function remove(gone: Listed[]): Promise<void> {
    if (gone.length) await inTime(store.write({ deleted: drop(gone) })).catch(ignore);
  }

  async function detachSave(save: Listed): Promise<void> {
    const { content, page } = save;
    if (page.isDetached) return;
    if (content.size) {
      const copy = await detach(content);
      // Another call may have been quicker.
      if (page.isDetached) return;
      save.content = copy.slice(0, content.size, content.type);
    }
    page.isDetached = true;
    spill.add(save);
  }

  function refresh(): Promise<void> {
    const stored = all().filter(({ page }) => page.storedIn !== undefined);
    const expected = new Map(stored.map((save) => [save, save.page.storedIn]));
    const reading = store.read().then((found) => {
      merge(found, expected);
      return storeAgain();
    });
    return inTime(reading).catch(ignore);
  }

  return {
    all,
    rows() {
      rows ??= createRows(all());
      return rows.list();
    },
    revision: () => revision,
    byId: (id = '') => saves.get(id),
    namesakesOf,
    heldFiles: () =>
      new Set([...heldElsewhere, ...all().map(({ sent, file }) => (sent ? '' : file))]),
    add(added, replaced) {
      if (!added.length) return remove(replaced).then(() => true);
      const replaces = drop(replaced);
      const listed = added.map((save) => ({
        ...save,
        page: { replaces, notedAt: 0, isDetached: true },
      }));
      listed.forEach(list);
      listed.forEach(spill.add);
      return put(listed);
    },
    async setStatus(changed, change) {
      for (const save of changed) applyStatus(save, change(save), around.now());
      if (changed.length) await inTime(store.write({ notes: changed.map(noteOf) })).catch(ignore);
    },
    setCarried(changed, isCarried) {
      for (const save of changed) setFlag(save, 'isCarried', isCarried);
    },
    detach: detachSave,
    remove,
    refresh,
  };
}

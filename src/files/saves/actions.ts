// What the user can do with the saves: Download, Done and Discard.
import { createQueue } from '../../core/index.js';
import { expectReadable } from '../streams/read-blob.js';
import type { HeldSaves } from './held-saves.js';
import type { Listed } from './listed.js';
import { groupBy } from './lists.js';
import { digestsOf } from './marks.js';
import type { Overlay } from './overlay.js';
import { needsZip, toAdd } from './rules/difference.js';
import { asSent } from './rules/sent.js';
import {
  baseNameOf,
  type DownloadZips,
  downloadKeyOf,
  nameOf,
  type Save,
  slotOf,
  type Witness,
} from './save.js';

const MOST_NEW_WITNESSES = 3;

export interface Outlets {
  download(content: Blob, name: string, canBeHeld?: boolean): Promise<void>;
  /** Absent on a page without the code for folders. */
  zipper(): DownloadZips | undefined;
}

interface Parts extends Outlets {
  held: HeldSaves;
  overlay: Overlay;
  newWitnesses: Map<string, Witness[]>;
  now(): number;
  offer(): unknown;
  onDiscarded(saves: Save[]): Promise<void>;
}

export interface Actions {
  /** Downloads all that is held, or all that was sent. */
  download(which: 'held' | 'sent'): Promise<void>;
  /** Deletes these versions, and no later one. */
  forget(saves: Listed[]): Promise<void>;
  /** Deletes these files, with what this page has saved to them since. */
  discard(saves: Listed[]): Promise<void>;
}

export function createActions({ held, overlay, newWitnesses, ...parts }: Parts): Actions {
  // So that a second click finds nothing left to download.
  const inOrder = createQueue();

  /** Gives the name of the ZIP file that has each, if one has. */
  async function downloadAll(added: Save[]): Promise<(string | undefined)[]> {
    const named = added.map((save) => ({ ...save, path: nameOf(save) }));
    const zip = needsZip(named) && parts.zipper();
    if (zip) return (await zip(named)) ?? named.map(({ folder }) => `${folder || 'folder'}.zip`);
    for (const { content, path } of named.filter(({ kind }) => !kind)) {
      await expectReadable(content);
      await parts.download(content, baseNameOf(path));
    }
    return [];
  }

  async function send(saves: Listed[]): Promise<void> {
    // The app may save again meanwhile.
    for (const { page } of saves) page.hasLeft = true;
    const added = toAdd(saves);
    const zips = await downloadAll(added);
    const zipOf = new Map(added.map((save, index) => [save, zips[index]]));
    const left = saves.filter(({ id }) => held.byId(id));
    await held.setStatus(left, (save) => asSent(save, parts.now(), zipOf.get(save)));
  }

  async function download(which: 'held' | 'sent'): Promise<void> {
    await held.refresh();
    const isWanted = ({ sent }: Save): boolean => !sent === (which === 'held');
    const failures: unknown[] = [];
    for (const saves of groupBy(held.all(), downloadKeyOf)) {
      // One that fails stays as it is, and keeps no other back.
      if (saves.some(isWanted)) await send(saves).catch((error) => failures.push(error));
    }
    parts.offer();
    if (failures.length) throw failures[0];
  }

  /** The user now has these files of a folder, and it may have none left that it was known by. */
  async function noteWitnesses(done: Listed[]): Promise<void> {
    const { file } = done[0] as Listed;
    const learnt: Witness[] = [];
    for (const { path, content } of done.slice(0, MOST_NEW_WITNESSES))
      for (const digest of await digestsOf(content)) learnt.push([path, digest]);
    const latest = new Map([...(newWitnesses.get(file) ?? []), ...learnt]);
    newWitnesses.set(file, [...latest].slice(-MOST_NEW_WITNESSES));
    const left = held.all().filter((save) => save.file === file && !save.sent);
    await held.setStatus(left, ({ witnesses }) => ({ witnesses: witnesses?.concat(learnt) }));
  }

  async function forget(named: Listed[]): Promise<void> {
    const inFolders = named.filter((save) => save.witnesses && save.content.size && !save.apartAs);
    for (const done of groupBy(inFolders, downloadKeyOf)) await noteWitnesses(done);
    await held.remove(named.filter(({ id }) => held.byId(id)));
    parts.offer();
  }

  async function discard(named: Listed[]): Promise<void> {
    const ids = new Set(named.map(({ id }) => id));
    const slots = new Set(named.map(slotOf));
    const gone = held
      .all()
      .filter((save) => ids.has(save.id) || (slots.has(slotOf(save)) && overlay.isRead(save)));
    await Promise.all([held.remove(gone), parts.onDiscarded(gone)]);
    parts.offer();
  }

  return {
    download: (which) => inOrder(() => download(which)),
    forget: (saves) => inOrder(() => forget(saves)),
    discard: (saves) => inOrder(() => discard(saves)),
  };
}

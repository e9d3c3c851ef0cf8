// What the page gets for a folder that the user has opened: the folder, with the earlier saves laid over it.
import { randomId } from '../../core/index.js';
import type { Listed } from '../saves/listed.js';
import { groupBy } from '../saves/lists.js';
import { ABSENT, DIRECTORY, digestsOf, stampOf } from '../saves/marks.js';
import { type OnDisk, type Outcome, outcomeOf, standingOf } from '../saves/rules/picked-again.js';
import { isSameFolder, MOST_WITNESSES, mayBeOfFolder } from '../saves/rules/same-folder.js';
import type { Source, Witness } from '../saves/save.js';
import { baseNameOf, isDirectory, isRemoval, parentOf, slotOf } from '../saves/save.js';
import type { Saver } from '../saves/saver.js';
import {
  type Editable,
  type EditableFolder,
  editableFolder,
  emptyEntry,
  entryAt,
  isEmpty,
  savedEntry,
  twinSearchIn,
} from './editable-folder.js';
import type { Folder } from './folder-entry.js';
import type { TwinsOf } from './may-replace.js';

export interface OpenFolder {
  source: Source;
  top: EditableFolder;
  /** By path, the stamps of the user's files as the page first read them. */
  stamps: Map<string, string>;
  twinsOf: TwinsOf;
}

/** What the user may have at a path, if they have it as it was opened or as it is now. */
export async function marksOfEntry(
  { stamps }: OpenFolder,
  path: string,
  entry: Editable | undefined,
): Promise<string[]> {
  if (entry?.kind !== 'file') return [entry ? DIRECTORY : ABSENT];
  const file = await entry.read().catch(() => undefined);
  if (!file) return [];
  if (!entry.isSaved) return [stamps.get(path) ?? stampOf(file)];
  return [stamps.get(path) ?? ABSENT, ...(await digestsOf(file))];
}

/** The first files from the top. A dropped folder may hold a whole disk, so it looks no further. */
async function findWitnesses(top: EditableFolder): Promise<Witness[]> {
  const witnesses: Witness[] = [];
  const folders = [{ prefix: '', folder: top }];
  for (const { prefix, folder } of folders) {
    for await (const entry of folder.list()) {
      const path = prefix + entry.name;
      if (entry.kind === 'directory') folders.push({ prefix: `${path}/`, folder: entry });
      else if (witnesses.push([path, stampOf(await entry.read())]) === MOST_WITNESSES)
        return witnesses;
    }
  }
  return witnesses;
}

async function onDisk(top: EditableFolder, path: string, wantsFolder = false): Promise<OnDisk> {
  const entry = await entryAt(top, path.split('/'));
  if (entry?.kind === 'directory') return wantsFolder ? DIRECTORY : ABSENT;
  return entry && !wantsFolder ? entry.read() : ABSENT;
}

/** Makes the folders on the way. There is none if a file is in the way. */
async function folderAt(top: EditableFolder, path: string): Promise<EditableFolder | undefined> {
  let folder = top;
  for (const name of path ? path.split('/') : []) {
    const next = (await folder.find(name)) ?? emptyEntry('directory', name);
    if (next.kind === 'file') return undefined;
    folder.set(name, next);
    folder = next;
  }
  return folder;
}

/** Returns false where something of the user's is in the way. */
async function layOver(saver: Saver, opened: OpenFolder, save: Listed): Promise<boolean> {
  const { path, kind } = save;
  if (kind === 'directory') return !!(await folderAt(opened.top, path));
  const parent = await folderAt(opened.top, parentOf(path));
  const name = baseNameOf(path);
  const entry = await parent?.find(name);
  if (!parent || (entry?.kind === 'directory' && !(kind && (await isEmpty(entry))))) return false;
  const disk = entry?.kind === 'file' ? await entry.read() : undefined;
  if (disk) opened.stamps.set(path, stampOf(disk));
  const options = { type: disk?.type ?? save.content.type, lastModified: save.savedAt };
  if (!kind) await saver.read(save);
  parent.set(name, kind ? undefined : savedEntry(name, save, options));
  return true;
}

/** Removals come first, and a folder's after those inside it. */
const rankOf = ({ carried }: Outcome<Listed>): number =>
  carried && isRemoval(carried) ? -carried.path.length : 0;

async function carryOn(saver: Saver, opened: OpenFolder): Promise<void> {
  const { top, source } = opened;
  const candidates = (await saver.lookAgain()).filter((save) => mayBeOfFolder(save, top.name));
  const judged = await Promise.all(
    candidates.map(async (save) => {
      const disk = await onDisk(top, save.path, isDirectory(save));
      return { save, disk, standing: await standingOf(save, disk) };
    }),
  );
  const picked = { isEmpty: !source.witnesses?.length, at: (path: string) => onDisk(top, path) };
  let own: typeof judged = [];
  for (const group of groupBy(judged, ({ save }) => save.file))
    if (await isSameFolder(group, picked)) own = group;
  const { file, folder } = own[0]?.save ?? source;
  Object.assign(source, { file, folder });

  const outcomes = groupBy(own, ({ save }) => slotOf(save)).map(outcomeOf);
  for (const outcome of outcomes.sort((a, b) => rankOf(a) - rankOf(b))) {
    const { carried } = outcome;
    if (!carried || (await layOver(saver, opened, carried))) continue;
    outcome.apart.push(carried);
    outcome.carried = undefined;
  }
  for (const outcome of outcomes)
    outcome.twins = outcome.carried && (await opened.twinsOf(outcome.carried.path.split('/')));
  // It may be this folder after all, with every file changed that it was known by.
  const doubtful = judged.filter(
    ({ save, disk, standing }) =>
      save.file !== source.file &&
      save.folder === top.name &&
      !save.kind &&
      disk &&
      standing === 'apart',
  );
  if (doubtful.length) outcomes.push({ arrived: [], apart: doubtful.map(({ save }) => save) });
  await saver.settle(outcomes, source.witnesses);
}

/** Never rejects: where something cannot be read, the page gets the folder as it is on the disk. */
export async function openFolder(saver: Saver | undefined, original: Folder): Promise<OpenFolder> {
  const witnesses = await findWitnesses(editableFolder(original)).catch(() => undefined);
  // So that two tabs which open one folder have one ZIP file.
  const file = witnesses?.length ? String([original.name, witnesses]) : randomId();
  function asOnDisk(): OpenFolder {
    const top = editableFolder(original);
    const source = { file, folder: original.name, witnesses };
    return { source, top, stamps: new Map(), twinsOf: twinSearchIn(top) };
  }
  const opened = asOnDisk();
  return saver && witnesses ? carryOn(saver, opened).then(() => opened, asOnDisk) : opened;
}

// Holds what the app creates, moves and removes in a kept folder. The browser does the work itself.
import { inTime } from '../../core/index.js';
import { expectWritable, holdInFolder } from '../saves/folder-saves.js';
import { ABSENT, DIRECTORY } from '../saves/marks.js';
import type { FolderPlace, PageSaving } from '../saves/page-saving.js';
import { type Change, isWithin } from '../saves/save.js';
import { saverOf } from '../saves/start-saving.js';
import { detach } from '../streams/spool.js';
import { marksOfCopy, skippedIn, toSavePlace } from './copy-origin.js';
import { useCopy } from './in-use.js';
import { keptCopies, keptRows } from './kept-state.js';
import { markSaved, savedNoteOf } from './kept-store.js';
import { expectUnlocked } from './kept-stream.js';
import { mayReplaceAt, twinSearchOf } from './may-replace.js';
import { keyOf, placeOf } from './place.js';
import { canWritePrivateFiles, findEntry, readCopy, walk } from './private-files.js';
import { supplyRemove } from './remove-handle.js';
import { assumeReadAtLoad } from './stored-version.js';
import { type Call, isFirstToWrap, wrap } from './wrap.js';

const childOf = (place: FolderPlace, name: unknown): FolderPlace => ({
  ...place,
  path: [...place.path, `${name}`],
});

const succeeds = (attempt: Promise<unknown>): Promise<boolean> =>
  attempt.then(
    () => true,
    () => false,
  );

/** If the note is lost, the file is only held once more. */
const markHeld = (place: FolderPlace): Promise<void> =>
  inTime(markSaved(keyOf(place))).catch(() => {});

/** Rejects for a change that is not allowed. Gives the handle's place, if that is in a kept folder. */
async function beginChange({ saving, handle }: Call): Promise<FolderPlace | undefined> {
  const place = await placeOf(handle);
  if (!place || (handle.kind === 'file' && !place.path.length)) return undefined;
  expectWritable(saving);
  useCopy(place.id);
  await Promise.all([keptRows().discarding, saverOf(saving)?.ready()]);
  return place;
}

const changeAt = async (
  place: FolderPlace,
  marks: string[],
  rest: Partial<Change>,
): Promise<Change> => ({
  ...(await toSavePlace(place)),
  content: new Blob(),
  earlierMarks: () => marks,
  mayReplace: rest.kind ? undefined : await mayReplaceAt(place),
  ...rest,
});

async function holdCreation(
  saving: PageSaving,
  place: FolderPlace,
  kind: FileSystemHandleKind,
): Promise<void> {
  const made = { kind: kind === 'file' ? undefined : kind, isNew: true };
  await holdInFolder(saving, [await changeAt(place, [ABSENT], made)]);
}

/** Has the browser move or remove an entry. The result holds that, for the entry and all that was in it. */
async function takeAway(
  { saving, args, native }: Call,
  entry: FileSystemHandle,
  from: FolderPlace,
): Promise<() => Promise<void>> {
  expectUnlocked(from);
  const skipped = await skippedIn(from.id);
  // The user must not delete a folder with something that the app was not given.
  const hasSkipped = (folder: string): boolean =>
    skipped.some((path) => isWithin(path, folder) || isWithin(folder, path));
  const removals: Change[] = [];
  await walk(entry, from.path, async (handle, path) => {
    const place = { ...from, path };
    const isFile = handle.kind === 'file';
    if (!isFile && hasSkipped(path.join('/'))) return;
    const marks = isFile ? await marksOfCopy(place, await readCopy(handle)) : [DIRECTORY];
    if (isFile) await assumeReadAtLoad(saving, place);
    const twins = await twinSearchOf(from.id)(path);
    removals.push(await changeAt(place, marks, { kind: `removed-${handle.kind}`, twins }));
  });
  await native(...args);
  return () => {
    const { ahead } = keptCopies();
    for (const key of ahead.keys()) if (isWithin(key, keyOf(from))) ahead.delete(key);
    return holdInFolder(saving, removals);
  };
}

async function getEntry(call: Call, kind: FileSystemHandleKind): Promise<unknown> {
  const { saving, args, native } = call;
  const [name, options] = args as [string, FileSystemGetFileOptions?];
  const parent = options?.create && (await beginChange(call));
  if (!parent || (await succeeds(native(name)))) return native(...args);
  const handle = await native(...args);
  const place = childOf(parent, name);
  await Promise.all([holdCreation(saving, place, kind), kind === 'file' && markHeld(place)]);
  return handle;
}

async function removeEntry(call: Call<FileSystemDirectoryHandle>): Promise<unknown> {
  const { handle, args, native } = call;
  const name = args[0] as string;
  const parent = await beginChange(call);
  const entry = parent && (await findEntry(handle, name));
  if (!parent || !entry) return native(...args);
  return (await takeAway(call, entry, childOf(parent, name)))();
}

const notAllowed = (what: string): DOMException =>
  new DOMException(`This browser cannot move or remove the user's ${what}`, 'NotAllowedError');

/** As `takeAway`, for the handle itself. Gives nothing if that was not in a kept folder. */
async function takeItselfAway(
  call: Call,
): Promise<{ from: FolderPlace; hold(): Promise<void> } | undefined> {
  const from = await beginChange(call);
  if (!from) return void (await call.native(...call.args));
  if (!from.path.length) throw notAllowed('folder');
  return { from, hold: await takeAway(call, call.handle, from) };
}

async function remove(call: Call): Promise<void> {
  const { handle } = call;
  // Only the copy would go.
  if (handle.kind === 'file' && (await placeOf(handle))?.path.length === 0)
    throw notAllowed('file');
  await (await takeItselfAway(call))?.hold();
}

async function holdArrival(
  saving: PageSaving,
  place: FolderPlace,
  moved: FileSystemHandle,
): Promise<void> {
  if (moved.kind !== 'file') return holdCreation(saving, place, moved.kind);
  // It may have replaced a file that the user has.
  const marks = await marksOfCopy(place);
  if (marks.includes(ABSENT) && !(await savedNoteOf(keyOf(place)).catch(() => true)))
    await holdCreation(saving, place, 'file');
  await assumeReadAtLoad(saving, place);
  const content = await detach(await readCopy(moved));
  keptCopies().ahead.delete(keyOf(place));
  await holdInFolder(saving, [await changeAt(place, marks, { content })]);
  await markHeld(place);
}

/** For `move(name)`, `move(folder)` and `move(folder, name)`. Nothing if that is not in a kept folder. */
async function targetOf({ handle, args }: Call): Promise<FolderPlace | undefined> {
  const [first, name = handle.name] = args;
  if (first instanceof FileSystemHandle) {
    const parent = await placeOf(first);
    return parent && childOf(parent, name);
  }
  const own = await placeOf(handle);
  return own && childOf({ ...own, path: own.path.slice(0, -1) }, first);
}

async function move(call: Call): Promise<void> {
  const { saving, handle } = call;
  const target = keptRows().writing.size ? await targetOf(call) : undefined;
  if (target) expectUnlocked(target);
  const taken = await takeItselfAway(call);
  // Storage must say where a single file is now. If it has only a new name, it stays known.
  const { known } = keptCopies();
  const single = known.get(handle);
  known.delete(handle);
  const to = await placeOf(handle);
  if (single && to && !to.path.length) known.set(handle, single);
  if (taken && to && keyOf(taken.from) === keyOf(to)) return;
  if (to?.path.length)
    await walk(handle, to.path, (moved, path) => holdArrival(saving, { ...to, path }, moved));
  await taken?.hold();
}

export function wrapKeptFolders(): void {
  if (!canWritePrivateFiles() || !isFirstToWrap('folders')) return;
  const { prototype } = FileSystemDirectoryHandle;
  wrap(prototype, 'getFileHandle', (call) => getEntry(call, 'file'));
  wrap(prototype, 'getDirectoryHandle', (call) => getEntry(call, 'directory'));
  wrap(prototype, 'removeEntry', removeEntry);
  supplyRemove();
  wrap(FileSystemHandle.prototype, 'remove', remove);
  // Firefox has it for every handle, and Chromium for files.
  for (const owner of [FileSystemHandle, FileSystemFileHandle]) wrap(owner.prototype, 'move', move);
}

// Holds what the app creates, moves and removes in a kept folder. The browser does the work itself.
import { inTime } from '../../core/index.js';
import { expectWritable, holdChange } from '../saves/folder-saves.js';
import type { FolderPlace, PageSaving } from '../saves/page-saving.js';
import { detach } from '../streams/spool.js';
import { keptCopies } from './kept-state.js';
import { markSaved } from './kept-store.js';
import { keyOf, placeOf } from './place.js';
import { canWritePrivateFiles, walk } from './private-files.js';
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
  keptCopies().inUse.add(place.id);
  return place;
}

function holdRemoval(
  saving: PageSaving,
  place: FolderPlace,
  kind: FileSystemHandleKind,
): Promise<void> {
  const { ahead } = keptCopies();
  for (const key of ahead.keys()) if (`${key}/`.startsWith(`${keyOf(place)}/`)) ahead.delete(key);
  return holdChange(saving, place, { type: 'remove', kind });
}

async function getEntry(call: Call, kind: FileSystemHandleKind): Promise<unknown> {
  const { saving, args, native } = call;
  const [name, options] = args as [string, FileSystemGetFileOptions?];
  const parent = options?.create && (await beginChange(call));
  if (!parent || (await succeeds(native(name)))) return native(...args);
  const handle = await native(...args);
  const place = childOf(parent, name);
  await Promise.all([
    holdChange(saving, place, { type: 'create', kind }),
    kind === 'file' && markHeld(place),
  ]);
  return handle;
}

async function removeEntry(call: Call<FileSystemDirectoryHandle>): Promise<void> {
  const { saving, handle, args, native } = call;
  const parent = await beginChange(call);
  const isFile = parent && (await succeeds(handle.getFileHandle(args[0] as string)));
  await native(...args);
  if (parent) await holdRemoval(saving, childOf(parent, args[0]), isFile ? 'file' : 'directory');
}

/** Has the browser move or remove the entry. Gives where that was, if it was in a kept folder. */
async function takeAway(call: Call): Promise<FolderPlace | undefined> {
  const place = await beginChange(call);
  if (place && !place.path.length)
    throw new DOMException(
      "This browser cannot move or remove the user's folder",
      'NotAllowedError',
    );
  await call.native(...call.args);
  return place;
}

async function remove(call: Call): Promise<void> {
  const from = await takeAway(call);
  if (from) await holdRemoval(call.saving, from, call.handle.kind);
}

async function move(call: Call): Promise<void> {
  const { saving, handle } = call;
  const from = await takeAway(call);
  // Storage must say where a single file is now. If it has only a new name, it stays known.
  const { known } = keptCopies();
  const single = known.get(handle);
  known.delete(handle);
  const to = await placeOf(handle);
  if (single && to && !to.path.length) known.set(handle, single);
  if (from && to && keyOf(from) === keyOf(to)) return;
  if (to?.path.length) {
    await walk(handle, to.path, async (moved, path) => {
      const place = { ...to, path };
      await holdChange(saving, place, { type: 'create', kind: moved.kind });
      if (moved.kind !== 'file') return;
      const bytes = await detach(await (moved as FileSystemFileHandle).getFile());
      await holdChange(saving, place, { type: 'write', content: new File([bytes], moved.name) });
      await markHeld(place);
    });
  }
  if (from) await holdRemoval(saving, from, handle.kind);
}

export function wrapKeptFolders(): void {
  if (!canWritePrivateFiles() || !isFirstToWrap('folders')) return;
  const { prototype } = FileSystemDirectoryHandle;
  wrap(prototype, 'getFileHandle', (call) => getEntry(call, 'file'));
  wrap(prototype, 'getDirectoryHandle', (call) => getEntry(call, 'directory'));
  wrap(prototype, 'removeEntry', removeEntry);
  wrap(FileSystemHandle.prototype, 'remove', remove);
  // Firefox has it for every handle, and Chromium for files.
  for (const owner of [FileSystemHandle, FileSystemFileHandle]) wrap(owner.prototype, 'move', move);
}

// Holds what the app creates, moves and removes in a kept folder. The browser does the work itself.
import { intercept } from '../../../polyfills/index.js';
import { inTime } from '../../core/index.js';
import { expectWritable, holdChange, saveInFolder } from '../saves/folder-saves.js';
import type { FolderPlace } from '../saves/page-saving.js';
import { detach } from '../streams/spool.js';
import { keptCopies, keptPatches } from './kept-state.js';
import { canWritePrivateFiles, keyOf, markSaved, placeOf, walk } from './kept-store.js';

type Call = (...args: unknown[]) => Promise<unknown>;

const findFolderPlace = (handle: FileSystemHandle): Promise<FolderPlace | undefined> =>
  inTime(placeOf(handle)).catch(() => undefined);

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

/** `around` gets each of the app's calls of a method, and the browser's own method. */
function wrap<Handle extends FileSystemHandle>(
  prototype: Handle,
  name: string,
  around: (handle: Handle, call: Call, args: unknown[]) => Promise<unknown>,
): void {
  intercept(prototype, name, (original, handle, args) => {
    const call: Call = (...given) => original.apply(handle, given) as Promise<unknown>;
    return keptPatches().filling.has(handle) ? call(...args) : around(handle, call, args);
  });
}

/** Where a change to this handle would be, if that is in a kept folder. */
async function placeToChange(handle: FileSystemHandle): Promise<FolderPlace | undefined> {
  const place = await findFolderPlace(handle);
  if (!place || (handle.kind === 'file' && !place.path.length)) return undefined;
  expectWritable();
  keptCopies().inUse.add(place.id);
  return place;
}

function holdRemoval(place: FolderPlace, kind: FileSystemHandleKind): Promise<void> {
  const { ahead } = keptCopies();
  for (const key of ahead.keys()) if (`${key}/`.startsWith(`${keyOf(place)}/`)) ahead.delete(key);
  return holdChange(place, { type: 'remove', kind });
}

const getEntry =
  (kind: FileSystemHandleKind) =>
  async (folder: FileSystemDirectoryHandle, call: Call, args: unknown[]) => {
    const [name, options] = args as [string, FileSystemGetFileOptions?];
    const parent = options?.create && (await placeToChange(folder));
    if (!parent || (await succeeds(call(name)))) return call(...args);
    const handle = await call(...args);
    const place = childOf(parent, name);
    await Promise.all([
      holdChange(place, { type: 'create', kind }),
      kind === 'file' && markHeld(place),
    ]);
    return handle;
  };

async function removeEntry(
  folder: FileSystemDirectoryHandle,
  call: Call,
  args: unknown[],
): Promise<unknown> {
  const parent = await placeToChange(folder);
  if (!parent) return call(...args);
  const isFile = await succeeds(folder.getFileHandle(args[0] as string));
  await call(...args);
  return holdRemoval(childOf(parent, args[0]), isFile ? 'file' : 'directory');
}

function expectInside(place: FolderPlace | undefined): void {
  if (place && !place.path.length)
    throw new DOMException(
      "This browser cannot move or remove the user's folder",
      'NotAllowedError',
    );
}

async function remove(handle: FileSystemHandle, call: Call, args: unknown[]): Promise<void> {
  const place = await placeToChange(handle);
  expectInside(place);
  await call(...args);
  if (place) await holdRemoval(place, handle.kind);
}

async function move(handle: FileSystemHandle, call: Call, args: unknown[]): Promise<void> {
  const from = await placeToChange(handle);
  expectInside(from);
  await call(...args);
  const to = await findFolderPlace(handle);
  if (from && to && keyOf(from) === keyOf(to)) return;
  if (to?.path.length) {
    await walk(handle, to.path, async (moved, path) => {
      const place = { ...to, path };
      await holdChange(place, { type: 'create', kind: moved.kind });
      if (moved.kind !== 'file') return;
      const content = await detach(await (moved as FileSystemFileHandle).getFile());
      await saveInFolder(place, new File([content], moved.name));
      await markHeld(place);
    });
  }
  if (from) await holdRemoval(from, handle.kind);
}

export function watchKeptFolders(): void {
  const page = keptPatches();
  if (page.areFoldersWatched || !canWritePrivateFiles()) return;
  page.areFoldersWatched = true;
  const { prototype } = FileSystemDirectoryHandle;
  wrap(prototype, 'getFileHandle', getEntry('file'));
  wrap(prototype, 'getDirectoryHandle', getEntry('directory'));
  wrap(prototype, 'removeEntry', removeEntry);
  wrap(FileSystemHandle.prototype, 'remove', remove);
  // Firefox has it for every handle, and Chromium for files.
  for (const owner of [FileSystemHandle, FileSystemFileHandle]) wrap(owner.prototype, 'move', move);
}

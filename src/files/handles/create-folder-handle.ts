// Stand-ins for a folder and what is in it. As in the spec, a handle is only a path.
import { expectArgument, toDictionary } from '../../../polyfills/index.js';
import { areFoldersWritable, expectWritable } from '../saves/folder-saves.js';
import type { PageSaving } from '../saves/page-saving.js';
import type { Editable } from './editable-folder.js';
import { createFolderTree, type FolderTree, isUnder } from './folder-tree.js';
import type { OpenFolder } from './open-folder.js';
import { openOnce } from './open-once.js';
import { createStandIn } from './stand-in.js';

/** What all the handles of one picked or dropped folder have in common. */
interface Root {
  saving: PageSaving;
  tree: FolderTree;
  /** Whether the app has asked to write. There is nothing to ask the user, whose files stay as they are. */
  hasAsked: boolean;
}

interface Place {
  root: Root;
  path: string[];
}

const INVALID_NAME = /^\.{0,2}$|[/\\]/;

const places = new WeakMap<object, Place>();

function childOf({ path }: Place, name: unknown): string[] {
  expectArgument(
    name !== undefined && !INVALID_NAME.test(`${name}`),
    'name',
    'the name of one entry',
  );
  return [...path, `${name}`];
}

/** A write asks for the permission, if the app has not. */
function forWriting({ root }: Place): FolderTree {
  expectWritable(root.saving);
  root.hasAsked = true;
  return root.tree;
}

export function readMode(given: unknown): 'read' | 'readwrite' {
  const { mode = 'read' } = toDictionary(given, 'options');
  expectArgument(mode === 'read' || mode === 'readwrite', 'mode', '"read" or "readwrite"');
  return mode;
}

function permissionOf({ root }: Place, descriptor: unknown, asks: boolean): PermissionState {
  if (readMode(descriptor) === 'read') return 'granted';
  if (!areFoldersWritable(root.saving)) return 'denied';
  root.hasAsked ||= asks;
  return root.hasAsked ? 'granted' : 'prompt';
}

/**
 * The path from `place` down to a handle, or `null` if it is not inside.
 * https://fs.spec.whatwg.org/#api-filesystemdirectoryhandle-resolve
 */
function pathTo(handle: FileSystemHandle, { root, path }: Place): string[] | null {
  expectArgument(handle?.kind, 'The argument', 'a handle');
  const other = places.get(handle);
  return other?.root === root && isUnder(other.path, path) ? other.path.slice(path.length) : null;
}

function folderMethods(place: Place): object {
  const { root } = place;
  const handleOf = ({ kind, name }: Pick<Editable, 'kind' | 'name'>): FileSystemHandle =>
    createHandle(kind, name, { root, path: [...place.path, name] });

  async function* iterate<Item>(toItem: (entry: Editable) => Item): AsyncGenerator<Item> {
    for await (const entry of (await root.tree.locate(place.path, 'directory')).list())
      yield toItem(entry);
  }

  const getter =
    (kind: FileSystemHandleKind) => async (name: string, options?: { create?: boolean }) => {
      const path = childOf(place, name);
      await (options?.create ? forWriting(place).create(path, kind) : root.tree.locate(path, kind));
      return handleOf({ kind, name: `${name}` });
    };

  const entries = (): AsyncGenerator<unknown> => iterate((entry) => [entry.name, handleOf(entry)]);
  return {
    entries,
    [Symbol.asyncIterator]: entries,
    keys: () => iterate(({ name }) => name),
    values: () => iterate(handleOf),
    getFileHandle: getter('file'),
    getDirectoryHandle: getter('directory'),
    resolve: async (handle: FileSystemHandle) => pathTo(handle, place),
    async removeEntry(name: string, options?: FileSystemRemoveOptions) {
      const path = childOf(place, name);
      await forWriting(place).remove(path, options?.recursive);
    },
  };
}

const fileMethods = (place: Place): object => ({
  getFile: () => place.root.tree.read(place.path),
  createWritable: async (options?: FileSystemCreateWritableOptions) =>
    forWriting(place).openStream(place.path, options?.keepExistingData),
  /** Chromium's `move(name)`, `move(folder)` and `move(folder, name)`. */
  async move(this: FileSystemHandle, target: FileSystemHandle | string, newName = this.name) {
    const isRename = typeof target !== 'object';
    const parent = isRename ? { ...place, path: place.path.slice(0, -1) } : places.get(target);
    if (parent?.root !== place.root)
      throw new DOMException('A file can move only inside its own folder', 'NotAllowedError');
    const name = `${isRename ? target : newName}`;
    const to = childOf(parent, name);
    await forWriting(place).moveFile(place.path, to);
    place.path = to;
    Object.defineProperty(this, 'name', { value: name });
  },
});

function createHandle<Handle extends FileSystemHandle>(
  kind: Handle['kind'],
  name: string,
  place: Place,
): Handle {
  const handle = createStandIn<Handle>(kind, name, {
    ...(kind === 'file' ? fileMethods(place) : folderMethods(place)),
    isSameEntry: async (other: FileSystemHandle) =>
      pathTo(other, place)?.length === 0 && other.kind === kind,
    queryPermission: async (descriptor?: unknown) => permissionOf(place, descriptor, false),
    requestPermission: async (descriptor?: unknown) => permissionOf(place, descriptor, true),
    // The folder itself keeps the method that refuses.
    ...(place.path.length && {
      remove: async (options?: FileSystemRemoveOptions) =>
        forWriting(place).remove(place.path, options?.recursive),
    }),
  });
  places.set(handle, place);
  return handle;
}

/** A stand-in for a `FileSystemDirectoryHandle`. The page sees its own changes at once, and they are held. */
export function createFolderHandle(
  saving: PageSaving,
  opened: OpenFolder,
  hasAsked: boolean,
): FileSystemDirectoryHandle {
  const tree = createFolderTree(saving, openOnce(opened.source.file, opened));
  const root = { saving, tree, hasAsked };
  return createHandle('directory', opened.top.name, { root, path: [] });
}

import { createStandIn } from '../file-handle/stand-in.js';
import { readMode } from '../file-pickers/options.js';
import { expectArgument } from '../helpers/expect-argument.js';
import type { Entry, Folder } from './entry.js';

interface Place {
  /** The folder that was picked or dropped. */
  top: Folder;
  path: string[];
}

const INVALID_NAME = /^\.{0,2}$|[/\\]/;

const places = new WeakMap<object, Place>();

async function refuseWriting(): Promise<never> {
  throw new DOMException('This browser can only read a folder', 'NotAllowedError');
}

async function permissionFor(descriptor?: unknown): Promise<PermissionState> {
  return readMode(descriptor) === 'read' ? 'granted' : 'denied';
}

/** The path from `place` down to a handle, or `null` if it is not inside. */
function pathTo(handle: FileSystemHandle, { top, path }: Place): string[] | null {
  expectArgument(handle?.kind, 'The argument', 'a handle');
  const other = places.get(handle);
  const isInside = other?.top === top && path.every((name, index) => other.path[index] === name);
  return isInside ? other.path.slice(path.length) : null;
}

function folderMethods(folder: Folder, place: Place): object {
  const handleOf = (entry: Entry): FileSystemHandle =>
    createHandle(entry, { top: place.top, path: [...place.path, entry.name] });

  async function* iterate<Item>(toItem: (entry: Entry) => Item): AsyncGenerator<Item> {
    const readBatch = folder.list();
    for (let batch = await readBatch(); batch.length; batch = await readBatch()) {
      for (const entry of batch) yield toItem(entry);
    }
  }

  const getter =
    (kind: FileSystemHandleKind) => async (name: string, options?: { create?: boolean }) => {
      expectArgument(
        name !== undefined && !INVALID_NAME.test(name),
        'name',
        'the name of one entry',
      );
      if (options?.create) return refuseWriting();
      const entry = await folder.find(String(name));
      if (!entry) throw new DOMException(`There is no "${name}"`, 'NotFoundError');
      if (entry.kind !== kind)
        throw new DOMException(`"${name}" is no ${kind}`, 'TypeMismatchError');
      return handleOf(entry);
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
    removeEntry: refuseWriting,
  };
}

function createHandle<Handle extends FileSystemHandle>(entry: Entry, place: Place): Handle {
  const handle = createStandIn<Handle>(entry.kind, entry.name, {
    ...(entry.kind === 'file'
      ? { getFile: entry.read, createWritable: refuseWriting, move: refuseWriting }
      : folderMethods(entry, place)),
    isSameEntry: async (other: FileSystemHandle) => pathTo(other, place)?.length === 0,
    queryPermission: permissionFor,
    requestPermission: permissionFor,
    remove: refuseWriting,
  });
  places.set(handle, place);
  return handle;
}

/** A stand-in for a `FileSystemDirectoryHandle`. It and all that it holds are read-only. */
export const createFolderHandle = (top: Folder): FileSystemDirectoryHandle =>
  createHandle(top, { top, path: [] });

// Reading and writing the origin-private file system, past our own wrappers.
import { inTime } from '../../core/index.js';
import { canStoreHandle } from '../handles/stand-in.js';
import { eachChunk } from '../streams/read-blob.js';
import { unwrapped } from './wrap.js';

export const FOLDER = 'pwa-shim-files';

export const canWritePrivateFiles = (): boolean =>
  !!navigator.storage?.getDirectory && !!window.FileSystemFileHandle?.prototype.createWritable;

export const subfolder = (
  parent: FileSystemDirectoryHandle,
  name: string,
): Promise<FileSystemDirectoryHandle> =>
  unwrapped(parent, () => parent.getDirectoryHandle(name, { create: true }));

/** Rejects where the browser's handles would be of no use to the app. */
export async function ourFolder(): Promise<FileSystemDirectoryHandle> {
  if (!canWritePrivateFiles()) throw new Error('this browser cannot write private files');
  const root = await navigator.storage.getDirectory();
  if (!canStoreHandle(root)) throw new Error('this browser cannot store a handle');
  return subfolder(root, FOLDER);
}

export async function entriesOf(folder: FileSystemDirectoryHandle): Promise<FileSystemHandle[]> {
  const entries: FileSystemHandle[] = [];
  const values = (folder as unknown as { values(): AsyncIterator<FileSystemHandle> }).values();
  for (let step = await values.next(); !step.done; step = await values.next())
    entries.push(step.value);
  return entries;
}

export const readCopy = (handle: FileSystemHandle): Promise<File> =>
  unwrapped(handle, () => (handle as FileSystemFileHandle).getFile());

/** The file or folder with this name, if there is one. */
export const findEntry = (
  folder: FileSystemDirectoryHandle,
  name: string,
): Promise<FileSystemHandle | undefined> =>
  folder
    .getFileHandle(name)
    .catch(() => folder.getDirectoryHandle(name))
    .catch(() => undefined);

/** The file or folder at a path in a copy, if there is one. An empty path gives the copy itself. */
export async function findInCopy(
  id: string,
  path: string[],
): Promise<FileSystemHandle | undefined> {
  let [found] = await entriesOf(await (await ourFolder()).getDirectoryHandle(id));
  for (const name of path) {
    if (found?.kind !== 'directory') return undefined;
    found = await findEntry(found as FileSystemDirectoryHandle, name);
  }
  return found;
}

/** Calls `visit` for a handle and, if it is a folder's, for all that is inside. */
export async function walk(
  handle: FileSystemHandle,
  path: string[],
  visit: (handle: FileSystemHandle, path: string[]) => Promise<void>,
): Promise<void> {
  await visit(handle, path);
  if (handle.kind === 'file') return;
  for (const child of await entriesOf(handle as FileSystemDirectoryHandle))
    await walk(child, [...path, child.name], visit);
}

/** Firefox takes about as long to make a file as to write this many bytes into one. */
export const BYTES_PER_FILE = 500_000;

/** How a copy reports, and how long it may take over each step. */
export interface Pace {
  extraMs: number;
  onCopied?(bytes: number): void;
}

/** Writes a whole file, or leaves what was there. In parts, since Firefox is many times slower with one large blob. */
export async function overwrite(
  handle: FileSystemFileHandle,
  file: Blob,
  { extraMs, onCopied }: Pace,
): Promise<void> {
  const stream = await inTime(
    unwrapped(handle, () => handle.createWritable()),
    extraMs,
  );
  try {
    await eachChunk(file, async (bytes) => {
      await inTime(stream.write(bytes), extraMs);
      onCopied?.(bytes.length);
    });
    await inTime(stream.close(), extraMs);
  } catch (error) {
    stream.abort().catch(() => {});
    throw error;
  }
}

export async function writeFile(
  parent: FileSystemDirectoryHandle,
  name: string,
  file: Blob,
  pace: Pace,
): Promise<FileSystemFileHandle> {
  const handle = await inTime(
    unwrapped(parent, () => parent.getFileHandle(name, { create: true })),
    pace.extraMs,
  );
  await overwrite(handle, file, pace);
  pace.onCopied?.(BYTES_PER_FILE);
  return handle;
}

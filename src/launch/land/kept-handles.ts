// Reading and saving through the handle of a kept copy, which may have been evicted since.
import { type Copy, completeHandles, isNative, shared } from '../../../polyfills/index.js';
import { inTime } from '../../core/index.js';
import { warn } from '../warnings.js';
import { withListed } from './kept-index.js';
import {
  canKeepFiles,
  changeIndex,
  fill,
  idOf,
  keptState,
  noteUse,
  ourFolder,
  readIndex,
  sweep,
  writeCopy,
} from './kept-store.js';
import { timeToCopy } from './launch-store.js';

interface Known {
  /** Absent where storage could not say. */
  id?: string;
  /** What this page last put in the copy. */
  content?: File;
  /** Whether `content` was saved, and the copy could not take it. */
  isAhead?: boolean;
}

const knownCopies = (): WeakMap<FileSystemFileHandle, Known> =>
  shared('known-copies', () => new WeakMap());

export function rememberCopy(handle: FileSystemFileHandle, id: string, content: File): void {
  knownCopies().set(handle, { id, content });
}

const isNotFound = (error: Error | null): boolean => error?.name === 'NotFoundError';

async function wasEvicted(handle: FileSystemFileHandle): Promise<boolean> {
  const isMissing = await handle.getFile().then(() => false, isNotFound);
  return isMissing && !!(await readIndex())?.evicted?.includes(handle.name);
}

/** Where storage fails to say, it counts as a copy: a needless download loses nothing. */
async function identify(handle: FileSystemFileHandle): Promise<Known | undefined> {
  const ask = async (): Promise<Known | undefined> => {
    const id = await idOf(handle);
    // Chromium gives the path of a deleted file too.
    const mayBeEvicted = !id && !isNative(window, 'showOpenFilePicker');
    return id || (mayBeEvicted && (await wasEvicted(handle))) ? { id } : undefined;
  };
  const known =
    knownCopies().get(handle) ??
    // This one means that the page has no private file system.
    (await inTime(ask()).catch((error) => (error?.name === 'SecurityError' ? undefined : {})));
  if (known) knownCopies().set(handle, known);
  return known;
}

/** Makes the copy again if it has gone, at the same path, so that the app's handles to it work again. */
async function rewrite(
  handle: FileSystemFileHandle,
  id: string | undefined,
  file: File,
): Promise<void> {
  if (!id) return fill(handle, file);
  const entry = { id, size: file.size, name: file.name };
  const folder = await ourFolder();
  await changeIndex((index) => {
    const listed = index?.files.find((each) => each.id === id);
    return withListed(index, [listed ?? { ...entry, size: 0 }]);
  });
  await writeCopy(folder, id, file);
  await noteUse(entry);
  await sweep(folder);
}

async function findCopy(handle: FileSystemFileHandle): Promise<Copy | undefined> {
  const known = !keptState().filling.has(handle) && (await identify(handle));
  if (!known) return undefined;
  return {
    read: () => inTime(handle.getFile()).catch((error) => known.content ?? Promise.reject(error)),
    async update(saved) {
      const file = new File([saved], handle.name, { type: known.content?.type });
      Object.assign(known, { content: file, isAhead: true });
      try {
        await inTime(rewrite(handle, known.id, file), timeToCopy([file]));
        if (known.content === file) known.isAhead = false;
      } catch (error) {
        warn('file-not-kept', error);
      }
    },
  };
}

async function noteRead(handle: FileSystemFileHandle, { name, size }: File): Promise<void> {
  const id = knownCopies().get(handle)?.id ?? (await idOf(handle));
  if (!id) return;
  if (!knownCopies().has(handle)) knownCopies().set(handle, { id });
  await noteUse({ id, size, name });
}

async function getFile(
  handle: FileSystemFileHandle,
  readFromStorage: () => Promise<File>,
): Promise<File> {
  const { content, isAhead } = knownCopies().get(handle) ?? {};
  if (content && isAhead) return content;
  const file = await readFromStorage();
  // A copy that cannot be noted as used only goes sooner.
  noteRead(handle, file).catch(() => {});
  return file;
}

/** Makes the handles to copies, also those that the app stored earlier, act as launched handles do. */
export function supportKeptFiles(): void {
  const page = keptState();
  if (page.isSupported || !canKeepFiles()) return;
  page.isSupported = true;
  completeHandles({ find: findCopy, getFile });
}

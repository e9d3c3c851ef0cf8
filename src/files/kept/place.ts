// Where a handle is among the copies. Each copy has a folder of its own, so that it keeps its name.
// The `path` of the copy itself is empty. One of the app's own private files has no place.
import { isNative } from '../../../polyfills/index.js';
import { inTime, randomId } from '../../core/index.js';
import type { FolderPlace } from '../saves/page-saving.js';
import type { KeptIndex } from './kept-index.js';
import { keptCopies } from './kept-state.js';
import { readIndex } from './kept-store.js';
import { FOLDER } from './private-files.js';

type Found = FolderPlace | undefined;

export const keyOf = ({ id, path }: FolderPlace): string => `${id}/${path.join('/')}`;

async function resolve(handle: FileSystemHandle): Promise<Found> {
  const [top, id, folder, ...path] =
    (await (await navigator.storage.getDirectory()).resolve(handle)) ?? [];
  return top === FOLDER && id && folder ? { id, folder, path } : undefined;
}

const isNotFound = (error: Error | null): boolean => error?.name === 'NotFoundError';

async function wasEvicted(handle: FileSystemFileHandle): Promise<boolean> {
  // Chromium gives the path of a deleted file too.
  if (isNative(window, 'showOpenFilePicker')) return false;
  const isMissing = await handle.getFile().then(() => false, isNotFound);
  return isMissing && !!(await readIndex())?.evicted?.includes(handle.name);
}

async function mayBeCopy({ name }: FileSystemHandle, error: Error | null): Promise<boolean> {
  const mayList = (index?: KeptIndex): boolean =>
    !!index?.evicted?.includes(name) ||
    !!index?.files.some((each) => each.count || (each.name ?? name) === name);
  // A SecurityError means that the page has no private file system.
  return error?.name !== 'SecurityError' && inTime(readIndex()).then(mayList, () => true);
}

/** Never rejects: where storage fails to say, there is no place. */
export async function placeOf(handle: FileSystemHandle): Promise<Found> {
  const known = keptCopies().known.get(handle);
  const id = known?.id ?? known?.unlisted;
  if (id) return { id, folder: handle.name, path: [] };
  return inTime(resolve(handle)).catch(() => undefined);
}

/**
 * As `placeOf`, but a needless save loses nothing. So a file whose copy was evicted has a place too.
 * Where storage fails to say, so has any file that the index does not rule out.
 */
export async function placeToSave(handle: FileSystemFileHandle): Promise<Found> {
  const { known } = keptCopies();
  if (known.has(handle)) return placeOf(handle);
  const asking = resolve(handle).then(async (place) => place ?? wasEvicted(handle));
  const found = await inTime(asking).catch((error) => mayBeCopy(handle, error));
  if (!found) return undefined;
  if (found !== true && found.path.length) return found;
  known.set(handle, found === true ? { unlisted: randomId() } : { id: found.id });
  return placeOf(handle);
}

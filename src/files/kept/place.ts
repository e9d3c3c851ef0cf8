// Where a handle is among the copies. Each copy has a folder of its own, so that it keeps its name.
// The `path` of the copy itself is empty. One of the app's own private files has no place.
import { isNative } from '../../../polyfills/index.js';
import { inTime, randomId } from '../../core/index.js';
import type { FolderPlace } from '../saves/page-saving.js';
import type { KeptIndex } from './kept-index.js';
import { keptCopies } from './kept-state.js';
import { FOLDER, readIndex } from './kept-store.js';

type Found = FolderPlace | undefined;

export const keyOf = ({ id, path }: FolderPlace): string => `${id}/${path.join('/')}`;

async function resolve(handle: FileSystemHandle): Promise<Found> {
  const [top, id, folder, ...path] =
    (await (await navigator.storage.getDirectory()).resolve(handle)) ?? [];
  return top === FOLDER && id && folder ? { id, folder, path } : undefined;
}

async function wasEvicted(handle: FileSystemFileHandle): Promise<boolean> {
  // Chromium gives the path of a deleted file too.
  if (isNative(window, 'showOpenFilePicker')) return false;
  const error = await handle.getFile().then(
    () => undefined,
    (error) => error,
  );
  return error?.name === 'NotFoundError' && !!(await readIndex())?.evicted?.includes(handle.name);
}

const mayList = (index: KeptIndex | undefined, name: string): boolean =>
  !!index?.evicted?.includes(name) ||
  !!index?.files.some((each) => each.count || (each.name ?? name) === name);

/** Never rejects: where storage fails to say, there is no place. */
export async function placeOf(handle: FileSystemHandle): Promise<Found> {
  const known = keptCopies().known.get(handle);
  const id = known?.id ?? known?.unlisted;
  return id
    ? { id, folder: handle.name, path: [] }
    : inTime(resolve(handle)).catch(() => undefined);
}

/**
 * As `placeOf`, but a needless save loses nothing. So a file whose copy was evicted has a place too.
 * Where storage fails to say, so has any file that the index does not rule out.
 */
export async function placeToSave(handle: FileSystemFileHandle): Promise<Found> {
  const { known } = keptCopies();
  if (known.has(handle)) return placeOf(handle);
  const found = await inTime(
    resolve(handle).then(async (place) => place ?? wasEvicted(handle)),
  ).catch(
    (error) =>
      // A SecurityError means that the page has no private file system.
      error?.name !== 'SecurityError' &&
      inTime(readIndex()).then(
        (index) => mayList(index, handle.name),
        () => true,
      ),
  );
  if (!found) return undefined;
  if (found !== true && found.path.length) return found;
  known.set(handle, found === true ? { unlisted: randomId() } : { id: found.id });
  return placeOf(handle);
}

import { intercept } from '../helpers/intercept.js';
import { PERMISSION_METHODS } from './create-file-handle.js';
import { download } from './download.js';
import { toFileStream } from './writable.js';

/** The private files that are copies of the user's own. */
interface Copies {
  isCopy(handle: FileSystemFileHandle): Promise<boolean>;
  /** Told of every handle, copy or not. */
  onRead(handle: FileSystemFileHandle, file: File): unknown;
  onSaved(handle: FileSystemFileHandle, file: File): unknown;
}

/**
 * Makes saving a copy download it too. This is on the prototype, since a handle that comes back
 * from IndexedDB is a new object.
 */
export function completeHandles({ isCopy, onRead, onSaved }: Copies): void {
  const { prototype } = FileSystemFileHandle;
  if (!('queryPermission' in prototype)) Object.assign(prototype, PERMISSION_METHODS);

  const { getFile } = prototype;
  intercept(prototype, 'getFile', async (original, handle, args) => {
    const file = (await original.apply(handle, args)) as File;
    onRead(handle, file);
    return file;
  });

  intercept(prototype, 'createWritable', async (original, handle, args) => {
    const native = (await original.apply(handle, args)) as FileSystemWritableFileStream;
    if (!(await isCopy(handle))) return native;
    // A stream of our own, because a pipe closes its destination without calling any method.
    return toFileStream({
      write: (command) => native.write(command),
      abort: (reason) => native.abort(reason),
      async close() {
        await native.close();
        const file = await getFile.call(handle);
        download(file);
        await onSaved(handle, file);
      },
    });
  });
}

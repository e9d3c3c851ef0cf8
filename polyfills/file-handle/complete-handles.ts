import { intercept } from '../helpers/intercept.js';
import { PERMISSION_METHODS } from './create-file-handle.js';
import { download } from './download.js';
import { createWritable } from './writable.js';

/** A private file that is a copy of one of the user's own. */
export interface Copy {
  /** The content for `keepExistingData`. */
  read(): Promise<File>;
  /** Takes the content that was just downloaded. Never rejects. */
  update(file: File): Promise<void>;
}

interface Copies {
  /** Nothing for a file of the app's own. */
  find(handle: FileSystemFileHandle): Promise<Copy | undefined>;
  /** Answers `getFile()` for every handle, copy or not. */
  getFile(handle: FileSystemFileHandle, readFromStorage: () => Promise<File>): Promise<File>;
}

/**
 * Makes saving a copy download it. This is on the prototype, since a handle that comes back from
 * IndexedDB is a new object.
 */
export function completeHandles({ find, getFile }: Copies): void {
  const { prototype } = FileSystemFileHandle;
  if (!('queryPermission' in prototype)) Object.assign(prototype, PERMISSION_METHODS);

  intercept(prototype, 'getFile', (original, handle, args) =>
    getFile(handle, () => original.apply(handle, args) as Promise<File>),
  );

  intercept(prototype, 'createWritable', async (original, handle, args) => {
    const copy = await find(handle);
    if (!copy) return original.apply(handle, args);
    const [options] = args as [FileSystemCreateWritableOptions?];
    // The download comes first, and needs no storage, so it happens whatever became of the copy.
    return createWritable(
      options?.keepExistingData ? await copy.read() : undefined,
      async (content) => {
        const file = new File([content], handle.name, { type: 'application/octet-stream' });
        await Promise.all([download(file), copy.update(file)]);
      },
    );
  });
}

import { shared } from '../helpers/shared.js';
import { download } from './download.js';
import { createStandIn } from './stand-in.js';
import { createWritable } from './writable.js';

export const PERMISSION_METHODS = {
  queryPermission: async (): Promise<PermissionState> => 'granted',
  requestPermission: async (): Promise<PermissionState> => 'granted',
};

/** A stand-in for the `FileSystemFileHandle` of a file. Saving through it is a download. */
export function createFileHandle(original: File): FileSystemFileHandle {
  const origins = shared('file-handles', () => new WeakMap<object, File>());
  let current = original;
  const methods = {
    getFile: async (): Promise<File> => current,
    isSameEntry: async (other: object): Promise<boolean> => origins.get(other) === original,
    ...PERMISSION_METHODS,
    createWritable: async (options?: FileSystemCreateWritableOptions) =>
      createWritable(options?.keepExistingData ? current : undefined, (content) => {
        current = new File([content], original.name, { type: original.type });
        return download(current);
      }),
  };
  const handle = createStandIn<FileSystemFileHandle>('file', original.name, methods);
  origins.set(handle, original);
  return handle;
}

import { shared } from '../../../polyfills/index.js';
import { randomId } from '../../core/index.js';
import type { PageSaving } from '../saves/page-saving.js';
import { beginSave, saverOf } from '../saves/saver.js';
import { createWritable } from '../streams/writable.js';
import { createStandIn } from './stand-in.js';

export const PERMISSION_METHODS = {
  queryPermission: async (): Promise<PermissionState> => 'granted',
  requestPermission: async (): Promise<PermissionState> => 'granted',
};

/** A stand-in for the `FileSystemFileHandle` of a file that the user has just opened or named. */
export function createFileHandle(saving: PageSaving, original: File): FileSystemFileHandle {
  const origins = shared('file-handles', () => new WeakMap<object, File>());
  const id = randomId();
  let current = original;
  const methods = {
    getFile: async (): Promise<File> => current,
    isSameEntry: async (other: object): Promise<boolean> => origins.get(other) === original,
    ...PERMISSION_METHODS,
    async createWritable(options?: FileSystemCreateWritableOptions) {
      const initial = options?.keepExistingData ? current : undefined;
      const save = beginSave(saving, id, initial?.size === 0);
      return createWritable(initial, (content) => {
        current = new File([content], original.name, { type: original.type });
        return save(current);
      });
    },
  };
  const handle = createStandIn<FileSystemFileHandle>('file', original.name, methods);
  origins.set(handle, original);
  saverOf(saving).noteOpened(id);
  return handle;
}

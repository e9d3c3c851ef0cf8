import { shared } from '../../../polyfills/index.js';
import { createQueue } from '../../core/index.js';
import type { PageSaving } from '../saves/page-saving.js';
import { beginSave, saverOf } from '../saves/start-saving.js';
import { createWritable } from '../streams/writable.js';
import { marksOfFile, type OpenFile, toFile } from './open-files.js';
import { openOnce } from './open-once.js';
import { createStandIn } from './stand-in.js';

export const PERMISSION_METHODS = {
  queryPermission: async (): Promise<PermissionState> => 'granted',
  requestPermission: async (): Promise<PermissionState> => 'granted',
};

/** A stand-in for the `FileSystemFileHandle` of a file that the user has just opened or named. */
export function createFileHandle(saving: PageSaving, opened: OpenFile): FileSystemFileHandle {
  const files = shared('file-handles', () => new WeakMap<object, object>());
  const { id } = opened;
  const file = openOnce(id, opened);
  const inOrder = createQueue();
  const methods = {
    getFile: async (): Promise<File> => file.content,
    isSameEntry: async (other: object): Promise<boolean> => files.get(other) === file,
    ...PERMISSION_METHODS,
    async createWritable(options?: FileSystemCreateWritableOptions) {
      const initial = options?.keepExistingData ? file.content : undefined;
      const save = beginSave(saving, id, initial?.size === 0);
      function onClose(bytes: Blob): Promise<void> {
        const before = { ...file };
        const content = toFile(bytes, before.content);
        Object.assign(file, { content, isSaved: true, isNew: false });
        const earlierMarks = (): Promise<string[]> => marksOfFile(before);
        return save({ file: id, path: content.name, content, isNew: before.isNew, earlierMarks });
      }
      return createWritable(initial, { inOrder, onClose });
    },
  };
  const handle = createStandIn<FileSystemFileHandle>('file', opened.content.name, methods);
  files.set(handle, file);
  saverOf(saving)?.noteOpened(id);
  return handle;
}

import { shared } from '../shared.js';
import { createWritable } from './writable.js';

// No event tells when a download has read its blob; a "save as" prompt can keep it waiting.
const DOWNLOAD_GRACE_MS = 60_000;

function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

/** A stand-in for the `FileSystemFileHandle` of a file. Saving through it is a download. */
export function createFileHandle(original: File): FileSystemFileHandle {
  const origins = shared('file-handles', () => new WeakMap<object, File>());
  let current = original;
  const granted = async (): Promise<PermissionState> => 'granted';
  const methods = {
    getFile: async (): Promise<File> => current,
    isSameEntry: async (other: object): Promise<boolean> => origins.get(other) === original,
    queryPermission: granted,
    requestPermission: granted,
    createWritable: async (options?: FileSystemCreateWritableOptions) =>
      createWritable(options?.keepExistingData ? current : new Blob(), (content) => {
        current = new File([content], original.name, { type: original.type });
        download(current);
      }),
  };
  // The methods are inherited, so an app that stores its handles gets no DataCloneError.
  Object.setPrototypeOf(methods, window.FileSystemFileHandle?.prototype ?? Object.prototype);
  const handle = Object.create(methods, {
    kind: { value: 'file', enumerable: true },
    name: { value: original.name, enumerable: true },
  });
  origins.set(handle, original);
  return handle;
}

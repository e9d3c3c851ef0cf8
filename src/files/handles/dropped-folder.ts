import type { Entry, Folder } from './folder-entry.js';

function toEntry(entry: FileSystemEntry): Entry {
  if (entry.isDirectory) return droppedFolder(entry as FileSystemDirectoryEntry);
  const read = (): Promise<File> =>
    new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  return { kind: 'file', name: entry.name, read };
}

function unlessAbsent(error: DOMException): undefined {
  if (error.name !== 'NotFoundError' && error.name !== 'TypeMismatchError') throw error;
}

/** A folder that is read from the disk only as far as the app asks. */
export function droppedFolder(folder: FileSystemDirectoryEntry): Folder {
  const get = (method: 'getFile' | 'getDirectory', name: string): Promise<Entry | undefined> =>
    new Promise<FileSystemEntry>((resolve, reject) =>
      folder[method](name, {}, resolve, reject),
    ).then(toEntry, unlessAbsent);
  return {
    kind: 'directory',
    name: folder.name,
    list() {
      const reader = folder.createReader();
      return () =>
        new Promise<FileSystemEntry[]>((resolve, reject) =>
          reader.readEntries(resolve, reject),
        ).then((batch) => batch.map(toEntry));
    },
    find: async (name) => (await get('getFile', name)) ?? get('getDirectory', name),
  };
}

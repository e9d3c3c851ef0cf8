// Only functions and methods, which merge with those of `@types/wicg-file-system-access` as overloads.
import type { AccessMode, FolderOptions, OpenOptions, SaveOptions } from './types.js';

declare global {
  function showOpenFilePicker(
    options?: OpenOptions & { multiple?: false | undefined },
  ): Promise<[FileSystemFileHandle]>;
  function showOpenFilePicker(options?: OpenOptions): Promise<FileSystemFileHandle[]>;
  function showSaveFilePicker(options?: SaveOptions): Promise<FileSystemFileHandle>;
  function showDirectoryPicker(options?: FolderOptions): Promise<FileSystemDirectoryHandle>;

  interface DataTransferItem {
    getAsFileSystemHandle(): Promise<FileSystemHandle | null>;
  }

  interface FileSystemHandle {
    queryPermission(descriptor?: AccessMode): Promise<PermissionState>;
    requestPermission(descriptor?: AccessMode): Promise<PermissionState>;
  }
}

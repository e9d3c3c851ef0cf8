// What drops and pastes have in common.
import { isNative } from '../../../polyfills/index.js';
import type { LaunchFile } from '../types.js';

/** The launcher, as a source of files sees it. */
export interface FileSink {
  /** The extensions that would launch: none yet while the manifest loads, and undefined if none will. */
  accepted(): string[] | undefined;
  hasManifest(): boolean;
  open(files: LaunchFile[]): unknown;
}

export const fileItems = (transfer: DataTransfer | null): DataTransferItem[] =>
  Array.from(transfer?.items ?? []).filter(({ kind }) => kind === 'file');

/** All is asked for before the first `await`, since the items die with the event. */
async function readItem(item: DataTransferItem): Promise<LaunchFile | null> {
  const file = item.getAsFile();
  // On an insecure origin, Chromium kills the tab that asks for a handle.
  // https://github.com/react-dropzone/react-dropzone/issues/1397
  const mayAsk = window.isSecureContext && isNative(item, 'getAsFileSystemHandle');
  const asked = mayAsk
    ? (item.getAsFileSystemHandle() as Promise<FileSystemFileHandle | null>)
    : undefined;
  const isFolder = !asked && item.webkitGetAsEntry?.()?.isDirectory;
  if (isFolder) return { kind: 'directory', name: file?.name } as unknown as LaunchFile;
  return (await asked?.catch(() => null)) ?? file;
}

export async function readFiles(transfer: DataTransfer | null): Promise<LaunchFile[]> {
  const files = await Promise.all(fileItems(transfer).map(readItem));
  return files.filter((file) => !!file);
}

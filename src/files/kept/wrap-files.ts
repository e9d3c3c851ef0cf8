// Makes the handles to copies, also those that the app stored earlier, act as launched handles do.
import { isNative } from '../../../polyfills/index.js';
import { PERMISSION_METHODS } from '../handles/create-file-handle.js';
import { tolerateStandIns } from '../handles/stand-in.js';
import type { FolderPlace } from '../saves/page-saving.js';
import { hideCopies } from './hide-copies.js';
import { useCopy } from './in-use.js';
import { keptCopies, keptRows } from './kept-state.js';
import { noteUse } from './kept-store.js';
import { openKeptStream } from './kept-stream.js';
import { keyOf, placeOf } from './place.js';
import { readNewest } from './stored-version.js';
import { type Call, isFirstToWrap, wrap } from './wrap.js';

async function noteRead(handle: FileSystemHandle, place: FolderPlace): Promise<void> {
  const { known, inUse } = keptCopies();
  if (!place.path.length && !known.has(handle)) known.set(handle, { id: place.id });
  // An app may poll a file, or read each of a folder's.
  if (place.path.length && inUse.has(place.id)) return;
  useCopy(place.id);
  await noteUse(place.id);
}

/** In Chromium copies are rare, and asking where a handle is would make each read three times as slow. */
const hasOnlyNativeFiles = (): boolean =>
  !!keptRows().hasNoIndex && !keptCopies().inUse.size && isNative(window, 'showOpenFilePicker');

async function getFile({ saving, handle, args, native }: Call): Promise<unknown> {
  const place = hasOnlyNativeFiles() ? undefined : await placeOf(handle);
  if (!place) return native(...args);
  await keptRows().discarding;
  const file =
    keptCopies().ahead.get(keyOf(place)) ??
    (await readNewest(saving, place, (await native(...args)) as File));
  // A copy that cannot be noted as used only goes sooner.
  noteRead(handle, place).catch(() => {});
  return file;
}

export function wrapKeptFiles(): void {
  if (isFirstToWrap('listings')) hideCopies();
  if (!isFirstToWrap('files')) return;
  tolerateStandIns();
  if (!('queryPermission' in FileSystemHandle.prototype))
    Object.assign(FileSystemHandle.prototype, PERMISSION_METHODS);
  wrap(FileSystemFileHandle.prototype, 'getFile', getFile);
  wrap(FileSystemFileHandle.prototype, 'createWritable', openKeptStream);
}

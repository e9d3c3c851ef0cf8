// Makes the handles to copies, also those that the app stored earlier, act as launched handles do.
import { PERMISSION_METHODS } from '../handles/create-file-handle.js';
import { tolerateStandIns } from '../handles/stand-in.js';
import { keptCopies } from './kept-state.js';
import { noteUse } from './kept-store.js';
import { openKeptStream } from './kept-stream.js';
import { keyOf, placeOf } from './place.js';
import { type Call, isFirstToWrap, wrap } from './wrap.js';

async function noteRead(handle: FileSystemHandle): Promise<void> {
  const place = await placeOf(handle);
  if (!place) return;
  const { known, inUse } = keptCopies();
  if (!place.path.length && !known.has(handle)) known.set(handle, { id: place.id });
  // An app may poll a file, or read each of a folder's.
  if (place.path.length && inUse.has(place.id)) return;
  inUse.add(place.id);
  await noteUse(place.id);
}

async function getFile({ handle, args, native }: Call): Promise<unknown> {
  const { ahead } = keptCopies();
  const place = ahead.size && (await placeOf(handle));
  const file = (place && ahead.get(keyOf(place))) || (await native(...args));
  // A copy that cannot be noted as used only goes sooner.
  noteRead(handle).catch(() => {});
  return file;
}

export function wrapKeptFiles(): void {
  if (!isFirstToWrap('files')) return;
  tolerateStandIns();
  if (!('queryPermission' in FileSystemHandle.prototype))
    Object.assign(FileSystemHandle.prototype, PERMISSION_METHODS);
  wrap(FileSystemFileHandle.prototype, 'getFile', getFile);
  wrap(FileSystemFileHandle.prototype, 'createWritable', openKeptStream);
}

// Firefox has no `remove()`. An app that was written for Chromium calls it on the files of a kept folder.
// https://github.com/whatwg/fs/pull/9
import { unwrapped } from './wrap.js';

async function remove(this: FileSystemHandle, options?: FileSystemRemoveOptions): Promise<void> {
  let parent = await navigator.storage.getDirectory();
  const path = await parent.resolve(this);
  if (!path) throw new DOMException(`"${this.name}" is not there`, 'NotFoundError');
  if (!path.length)
    throw new DOMException('This browser cannot remove the root', 'NotAllowedError');
  for (const name of path.slice(0, -1)) parent = await parent.getDirectoryHandle(name);
  await unwrapped(parent, () => parent.removeEntry(this.name, options));
}

export function supplyRemove(): void {
  if (!('remove' in FileSystemHandle.prototype))
    Object.assign(FileSystemHandle.prototype, { remove });
}

import { createFileHandle, enqueueLaunch } from '../../polyfills/index.js';
import type { Launch, LaunchFile } from './types.js';

export const isHandle = (file: LaunchFile): file is FileSystemFileHandle => 'getFile' in file;

/** Puts launches in this page's queue. */
export function deliver(launches: Launch[], claim?: () => boolean): void {
  for (const { targetURL, files } of launches) {
    const handles = files.map((file) => (isHandle(file) ? file : createFileHandle(file)));
    enqueueLaunch({ targetURL, files: handles }, claim);
  }
}

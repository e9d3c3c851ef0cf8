import { shared } from '../../../polyfills/index.js';
import { pageSaving } from '../saves/page-saving.js';
import { createFileHandle } from './create-file-handle.js';

/** Makes private copies, and gives the real handle of each file that it could copy. Never rejects. */
export type Keep = (files: File[]) => Promise<Map<File, FileSystemFileHandle>>;

/** One entry for each launcher that has `keepFiles` on. */
export const keepers = (): Set<{ keep: Keep }> => shared('keepers', () => new Set());

/** The handles for files that were launched, picked or dropped: to copies with `keepFiles`, else stand-ins. */
export async function toHandles(files: File[]): Promise<FileSystemFileHandle[]> {
  const [keeper] = keepers();
  const copies = await keeper?.keep(files);
  return files.map((file) => copies?.get(file) ?? createFileHandle(pageSaving(), file));
}

import { shared } from '../../../polyfills/index.js';
import { createFileHandle } from './create-file-handle.js';

/** Makes private copies, and gives the real handle of each file that it could copy. Never rejects. */
export type Keep = (files: File[]) => Promise<Map<File, FileSystemFileHandle>>;

/** One entry for each launcher that has `keepFiles` on. */
export const keepers = (): Set<{ keep: Keep }> => shared('keepers', () => new Set());

/** Handles of the kind that a launch on this page would get. */
export async function toHandles(files: File[]): Promise<FileSystemFileHandle[]> {
  const [keeper] = keepers();
  const copies = await keeper?.keep(files);
  return files.map((file) => copies?.get(file) ?? createFileHandle(file));
}

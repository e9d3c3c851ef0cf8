import { shared } from '../../../polyfills/index.js';
import type { OpenFile } from './open-files.js';

/**
 * Makes private copies, and gives the real handle of each file that it could copy. Never rejects.
 * A script that knows only format 1 of the saves gives no `opened`.
 */
export type Keep = (files: File[], opened?: OpenFile[]) => Promise<Map<File, FileSystemFileHandle>>;

export interface Keeper {
  keep: Keep;
  skip?: string[];
}

/** One entry for each launcher that has `keepFiles` on. */
export const keepers = (): Set<Keeper> => shared('keepers', () => new Set());

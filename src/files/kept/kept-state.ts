// What this page knows of the kept copies.
import { shared } from '../../../polyfills/index.js';

export interface Known {
  /** Absent where storage could not say. */
  id?: string;
  /** What its saves go by, where it has no `id`. */
  unlisted?: string;
  /** What this page last put in the copy. */
  content?: File;
}

export interface KeptCopies {
  /** The handles of single files. They stay known once their copy has gone. */
  known: WeakMap<FileSystemHandle, Known>;
  /** The ids of the copies that this visit was given, or has read. */
  inUse: Set<string>;
  /** By `keyOf`, what was saved and is not in its copy: the write is under way, or has failed. */
  ahead: Map<string, File>;
  /** For changes from outside the page. */
  search?: Promise<void>;
  nextSearch?: Promise<void>;
}

export const keptCopies = (): KeptCopies =>
  shared('kept-copies', () => ({ known: new WeakMap(), inUse: new Set(), ahead: new Map() }));

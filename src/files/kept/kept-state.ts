// What this page knows of the kept copies.
import { shared } from '../../../polyfills/index.js';

export interface KeptPatches {
  isSupported: boolean;
  areFoldersWatched?: boolean;
  /** A call on one of these is our own, and passes through our wrappers. */
  filling: WeakSet<FileSystemHandle>;
}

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
  known: WeakMap<FileSystemFileHandle, Known>;
  /** The ids of the copies that this visit was given, or has read. */
  inUse: Set<string>;
  /** By `keyOf`, what was saved and is not in its copy: the write is under way, or has failed. */
  ahead: Map<string, File>;
  /** For changes from outside the page. */
  search?: Promise<void>;
  nextSearch?: Promise<void>;
}

export const keptPatches = (): KeptPatches =>
  shared('kept-files', () => ({ isSupported: false, filling: new WeakSet() }));

export const keptCopies = (): KeptCopies =>
  shared('kept-copies', () => ({ known: new WeakMap(), inUse: new Set(), ahead: new Map() }));

/** Makes a call that our wrappers must not take for the app's. */
export function unwrapped<Result>(handle: FileSystemHandle, call: () => Result): Result {
  keptPatches().filling.add(handle);
  try {
    return call();
  } finally {
    keptPatches().filling.delete(handle);
  }
}

// What this page knows of the kept copies.
import { shared } from '../../../polyfills/index.js';
import type { createQueue } from '../../core/index.js';
import type { TwinsOf } from '../handles/may-replace.js';
import type { KeptFile } from './kept-index.js';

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

export interface KeptRows {
  /** By id, what the index says of a copy. */
  rows: Map<string, Promise<KeptFile | undefined>>;
  /** The ids of the copies that this page has made. */
  madeHere: Set<string>;
  /** By `keyOf`, the queue of a file's streams. */
  queues: Map<string, ReturnType<typeof createQueue>>;
  /** The files that have a stream open. */
  writing: Set<{ key: string }>;
  /** By id, what releases the lock of a copy that is in use. */
  locks: Map<string, () => void>;
  twinSearches: Map<string, TwinsOf>;
  /** The last search for changes found that this origin has never had a copy. */
  hasNoIndex?: boolean;
  /** Until then, a copy may have text that the user has discarded. */
  discarding?: Promise<void>;
}

export const keptRows = (): KeptRows =>
  shared('kept-rows', () => ({
    rows: new Map(),
    madeHere: new Set(),
    queues: new Map(),
    writing: new Set(),
    locks: new Map(),
    twinSearches: new Map(),
  }));

// Which copies there are, and which must go to make room.
import type { Source } from '../saves/save.js';

/** The most that all kept files may take up together. */
export const MOST_KEPT_BYTES = 256 * 1024 * 1024;
export const MOST_KEPT_FILES = 1000;

/** What a copy was made from. */
export interface Origin extends Source {
  /** It was named in Save As. */
  isNew?: boolean;
  /** For each path, the marks of what the user had. A single file's path is empty. */
  marks: [path: string, marks: string[]][];
  /** The paths that the user's folder has, and that `skip` has left out. */
  skipped?: string[];
}

/** The copy of one file, or of one folder. */
export interface KeptFile {
  /** The name of its folder. */
  id: string;
  size: number;
  /** Absent where an earlier release listed it. */
  name?: string;
  /** How many files a folder counts as. Absent for a file. */
  count?: number;
  /** What has changed after this has been edited. `Infinity` while it is being copied. */
  copiedAt?: number;
  /** Absent where an earlier release listed it. */
  origin?: Origin;
  /** A folder that has discarded text, and that a page was still using. */
  isDiscarded?: boolean;
}

/** This is the stored record. */
export interface KeptIndex {
  version: 1;
  /** The least recently opened first. */
  files: KeptFile[];
  /** The names of the latest to go. Firefox cannot say what folder a deleted file was in. */
  evicted?: string[];
}

type Counted = Pick<KeptFile, 'size' | 'count'>;

const sum = (files: Counted[], of: (file: Counted) => number): number =>
  files.reduce((total, file) => total + of(file), 0);

export const fitsTheCap = (files: Counted[]): boolean =>
  sum(files, ({ count }) => count || 1) <= MOST_KEPT_FILES &&
  sum(files, ({ size }) => size) <= MOST_KEPT_BYTES;

/** The index with these as the latest files, whether or not they fit. */
export function withListed(stored: KeptIndex | undefined, latest: KeptFile[]): KeptIndex {
  const index = without(stored, latest);
  return { ...index, files: [...index.files, ...latest] };
}

export function without(stored: KeptIndex | undefined, removed: KeptFile[]): KeptIndex {
  if (stored && stored.version > 1) throw new Error('a newer version wrote the record');
  const ids = new Set(removed.map(({ id }) => id));
  return { ...stored, version: 1, files: (stored?.files ?? []).filter(({ id }) => !ids.has(id)) };
}

/** Lists the names of these copies, which are gone, so that a save to one is still known for what it is. */
export function withEvicted(stored: KeptIndex | undefined, gone: KeptFile[]): KeptIndex {
  const index = without(stored, gone);
  const names = gone.filter(({ name, count }) => name && !count).map(({ name }) => name as string);
  if (!names.length) return index;
  return { ...index, evicted: [...(index.evicted ?? []), ...names].slice(-MOST_KEPT_FILES) };
}

/** The index once these have been opened, without the older files that no longer fit and need not stay. */
export function withOpened(
  stored: KeptIndex | undefined,
  opened: KeptFile[],
  staying = new Set<string>(),
): KeptIndex {
  const index = withListed(stored, opened);
  const older = index.files.slice(0, index.files.length - opened.length);
  const mayGo = older.filter(({ id }) => !staying.has(id));
  const kept = [...older.filter(({ id }) => staying.has(id)), ...opened];
  let going = 0;
  while (going < mayGo.length && !fitsTheCap([...kept, ...mayGo.slice(going)])) going++;
  return withEvicted(index, mayGo.slice(0, going));
}

/** Changes the entries that are still listed, where they are. */
export function withChanged(
  stored: KeptIndex | undefined,
  changes: Map<string, Partial<KeptFile>>,
): KeptIndex {
  const index = without(stored, []);
  return { ...index, files: index.files.map((file) => ({ ...file, ...changes.get(file.id) })) };
}

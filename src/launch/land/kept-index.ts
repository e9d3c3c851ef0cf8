// Which copies there are, and which must go to make room.

/** The most that all kept files may take up together. */
export const MOST_KEPT_BYTES = 256 * 1024 * 1024;
const MOST_KEPT_FILES = 1000;

export interface KeptFile {
  /** The name of its folder. */
  id: string;
  size: number;
  /** Absent where an earlier release listed it. */
  name?: string;
}

/** This is the stored record. */
export interface KeptIndex {
  version: 1;
  /** The least recently opened first. */
  files: KeptFile[];
  /** The names of the latest to go. Firefox cannot say what folder a deleted file was in. */
  evicted?: string[];
}

const totalSize = (files: { size: number }[]): number =>
  files.reduce((total, { size }) => total + size, 0);

export const fitsTheCap = (files: { size: number }[]): boolean =>
  files.length <= MOST_KEPT_FILES && totalSize(files) <= MOST_KEPT_BYTES;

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

/** The index once these have been opened, without the older files that no longer fit. */
export function withOpened(stored: KeptIndex | undefined, opened: KeptFile[]): KeptIndex {
  const index = withListed(stored, opened);
  const names: string[] = [];
  while (index.files.length > opened.length && !fitsTheCap(index.files)) {
    const name = index.files.shift()?.name;
    if (name) names.push(name);
  }
  if (!names.length) return index;
  return { ...index, evicted: [...(index.evicted ?? []), ...names].slice(-MOST_KEPT_FILES) };
}

// Which copies there are, and which must go to make room.

/** The most that all kept files may take up together. */
export const MOST_KEPT_BYTES = 256 * 1024 * 1024;
const MOST_KEPT_FILES = 1000;

export interface KeptFile {
  /** The name of its folder. */
  id: string;
  size: number;
}

/** This is the stored record. */
export interface KeptIndex {
  version: 1;
  /** The least recently opened first. */
  files: KeptFile[];
}

const totalSize = (files: { size: number }[]): number =>
  files.reduce((total, { size }) => total + size, 0);

export const fitsTheCap = (files: { size: number }[]): boolean =>
  files.length <= MOST_KEPT_FILES && totalSize(files) <= MOST_KEPT_BYTES;

/** The index once these have been opened, without the older files that no longer fit. */
export function withOpened(stored: KeptIndex | undefined, opened: KeptFile[]): KeptIndex {
  if (stored && stored.version > 1) throw new Error('a newer version wrote the record');
  const ids = new Set(opened.map(({ id }) => id));
  const older = (stored?.files ?? []).filter(({ id }) => !ids.has(id));
  while (older.length && !fitsTheCap([...older, ...opened])) older.shift();
  return { version: 1, files: [...older, ...opened] };
}

// What a save is. The rules for saves are in `rules/`.

/** A file of a folder, by its path, and a mark that it had. */
export type Witness = [path: string, mark: string];

/** A file or a folder that the user has opened. */
export interface Source {
  /** The same for every save of one file, and for every change in one folder. */
  file: string;
  /** The name of the folder. Absent for a single file. */
  folder?: string;
  /** What the folder is known by when it is picked again. None if it was empty. */
  witnesses?: Witness[];
  /** When the copy was made that the app works on, if that was on an earlier visit. */
  copiedAt?: number;
}

export interface Place extends Source {
  /** Its name, or its path in the folder. */
  path: string;
  /** Absent for a file that was written. */
  kind?: 'directory' | 'removed-file' | 'removed-directory';
  /** A folder's removal from format 1, which does not list what the folder had. No later change takes its place. */
  isWhole?: boolean;
}

interface Content extends Place {
  content: Blob;
  /** The app made it, so the user has nothing at this path. */
  isNew?: boolean;
  /**
   * Unpacking it may erase a file that the app did not mean to replace: a `twin`, whose path differs
   * only in letter case, or an `unseen` one, which the page was not given. Deleting what a removal
   * names may erase a twin too.
   */
  mayReplace?: 'twin' | 'unseen';
}

export interface Change extends Content {
  /** For a removal, the paths that stay, and that differ from its own only in letter case. */
  twins?: string[];
  /** The marks of what was here before. It may read the whole file, so it is called only if needed. */
  earlierMarks?(): string[] | Promise<string[]>;
}

/** What can change about a save. */
export interface Status extends Pick<Content, 'witnesses' | 'mayReplace'> {
  /** `as` is the name that it had then. With any other name, that download is out of date. */
  sent?: { at: number; as: string; zip?: string };
  /** A name with its date, since another version has the plain one. */
  apartAs?: string;
}

export interface Save extends Content, Status {
  version: 1 | 2;
  id: string;
  /** The path that the pages of its app start with. */
  scope: string;
  savedAt: number;
  /** If the user's file has one of these marks, this save is newer than it. */
  marks: string[];
}

/**
 * Downloads saves of one folder, under the name of their `folder`. For each, it gives the name of the
 * ZIP file that has it. A script that knows only format 1 gives nothing, and makes one ZIP file.
 */
export type DownloadZips = (saves: Change[]) => Promise<(string | undefined)[] | undefined>;

export const isRemoval = ({ kind }: Place): boolean => !!kind?.startsWith('removed');

/** Making a file in a folder is a change too, but it has nothing to download. */
export const isWritten = ({ kind, folder, isNew }: Change): boolean =>
  !kind && !(isNew && folder !== undefined);

export const isDirectory = ({ kind }: Place): boolean => !!kind?.endsWith('directory');

export const nameOf = ({ apartAs, path }: Save): string => apartAs ?? path;

export const baseNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const parentOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));

/** A path is also within itself. */
export const isWithin = (path: string, outer: string): boolean =>
  `${path}/`.startsWith(`${outer}/`);

/** The same for the paths that Windows or macOS takes for one. */
export const caseless = (path: string): string => path.normalize().toLowerCase();

function endingOf(place: Place): string {
  if (place.isWhole) return '//';
  return isDirectory(place) ? '/' : '';
}

/** The same for all the versions of one file. A single file may be renamed. */
export const slotOf = (place: Place): string =>
  place.folder === undefined ? place.file : `${place.file}/${place.path}${endingOf(place)}`;

/** The same for all that would land on one name. They may be of different files. */
export const landingOf = (place: Place): string =>
  place.folder === undefined ? place.path : `${place.folder}/${place.path}${endingOf(place)}`;

/** A folder's saves go together, and a file's versions each alone. */
export const downloadKeyOf = ({ folder, file, id }: Save): string =>
  folder === undefined ? id : file;

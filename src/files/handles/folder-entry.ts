// What a folder's handle reads from, wherever the folder came from.

export interface FileEntry {
  kind: 'file';
  name: string;
  read(): Promise<File>;
  /** The app has made or written it. */
  isSaved?: boolean;
}

export interface Folder {
  kind: 'directory';
  name: string;
  /** Starts a listing. Each call of the result gives the next entries, and at the end none. */
  list(): () => Promise<Entry[]>;
  find(name: string): Promise<Entry | undefined>;
}

export type Entry = FileEntry | Folder;

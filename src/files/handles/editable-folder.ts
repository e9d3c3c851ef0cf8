// A folder as the page has changed it. What the page has not touched is read from the original.
import { typeOfName } from '../../core/index.js';
import type { Entry, FileEntry, Folder } from './folder-entry.js';
import { listedFolder } from './listed-folder.js';
import { createTwinSearch, type TwinsOf } from './may-replace.js';

export interface EditableFolder {
  kind: 'directory';
  name: string;
  list(): AsyncGenerator<Editable>;
  find(name: string): Promise<Editable | undefined>;
  /** Without an entry, it removes what has that name. */
  set(name: string, entry?: Editable): void;
  /** Whether `set` has had this name. */
  wasSet(name: string): boolean;
}

export type Editable = FileEntry | EditableFolder;

export function editableFolder(original: Folder): EditableFolder {
  const changes = new Map<string, Editable | undefined>();
  /** A subfolder has changes of its own, so there must be only one of each. */
  const seen = new Map<string, Editable>();

  function current(entry: Entry): Editable | undefined {
    const { name } = entry;
    if (changes.has(name)) return changes.get(name);
    if (entry.kind === 'file') seen.set(name, entry);
    else if (seen.get(name)?.kind !== 'directory') seen.set(name, editableFolder(entry));
    return seen.get(name);
  }

  return {
    kind: 'directory',
    name: original.name,
    async *list() {
      const listed = new Set<string>();
      const readBatch = original.list();
      for (let batch = await readBatch(); batch.length; batch = await readBatch()) {
        for (const found of batch) {
          listed.add(found.name);
          const entry = current(found);
          if (entry) yield entry;
        }
      }
      // By name, so that what the app adds as it goes along is not listed without end.
      for (const name of [...changes.keys()]) {
        const entry = changes.get(name);
        if (entry && !listed.has(name)) yield entry;
      }
    },
    async find(name) {
      if (changes.has(name)) return changes.get(name);
      if (seen.has(name)) return seen.get(name);
      const found = await original.find(name);
      return found ? current(found) : changes.get(name);
    },
    set: (name, entry) => void changes.set(name, entry),
    wasSet: (name) => changes.has(name),
  };
}

export async function entryAt(top: EditableFolder, path: string[]): Promise<Editable | undefined> {
  let entry: Editable | undefined = top;
  for (const name of path) entry = entry?.kind === 'directory' ? await entry.find(name) : undefined;
  return entry;
}

export const twinSearchIn = (top: EditableFolder): TwinsOf =>
  createTwinSearch({
    async namesIn(path) {
      const names: string[] = [];
      const folder = await entryAt(top, path);
      if (folder?.kind === 'directory')
        for await (const { name } of folder.list()) names.push(name);
      return names;
    },
    has: async (path) => !!(await entryAt(top, path)),
  });

export const isEmpty = async (folder: EditableFolder): Promise<boolean> =>
  !!(await folder.list().next()).done;

/** A browser refuses these from a blob without a type. */
const PAGE_PARTS = {
  'application/wasm': 'wasm',
  'text/css': 'css',
  'text/javascript': 'js mjs',
};

/** It reads `source.content` each time, so that it keeps no blob alive that has been moved out of memory. */
export const savedEntry = (
  name: string,
  source: { content: Blob },
  { type, lastModified }: { type?: string; lastModified: number },
): FileEntry => ({
  kind: 'file',
  name,
  read: async () =>
    new File([source.content], name, { type: type || typeOfName(name, PAGE_PARTS), lastModified }),
  isSaved: true,
});

export const emptyEntry = (kind: FileSystemHandleKind, name: string): Editable =>
  kind === 'file'
    ? savedEntry(name, { content: new Blob() }, { lastModified: Date.now() })
    : editableFolder(listedFolder(name, []));

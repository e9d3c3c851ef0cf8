// The spec's operations on a picked or dropped folder, by path.
// https://fs.spec.whatwg.org/#api-filesystemdirectoryhandle-removeentry
import { createQueue, randomId } from '../../core/index.js';
import { holdChange } from '../saves/folder-saves.js';
import type { PageSaving } from '../saves/page-saving.js';
import type { Change } from '../saves/plan-change.js';
import { detach } from '../streams/spool.js';
import { createWritable } from '../streams/writable.js';
import { type Editable, editableFolder, emptyEntry, fileEntry } from './editable-folder.js';
import type { Folder } from './folder-entry.js';

type Path = string[];
type OfKind<Kind> = Extract<Editable, { kind: Kind }>;

/** Each method that changes something resolves once the change is held. */
export interface FolderTree {
  locate<Kind extends FileSystemHandleKind>(path: Path, kind: Kind): Promise<OfKind<Kind>>;
  create(path: Path, kind: FileSystemHandleKind): Promise<void>;
  remove(path: Path, recursive?: boolean): Promise<void>;
  moveFile(from: Path, to: Path): Promise<void>;
  openStream(path: Path, keepExistingData?: boolean): Promise<FileSystemWritableFileStream>;
}

export const isUnder = (path: Path, outer: Path): boolean =>
  outer.every((name, index) => path[index] === name);

const nameOf = (path: Path): string => path[path.length - 1] ?? '';

const failure = (path: Path, what: string, name: string): DOMException =>
  new DOMException(`"${path.join('/')}" ${what}`, name);

function expectKind<Kind>(entry: Editable | undefined, path: Path, kind: Kind): OfKind<Kind> {
  if (!entry) throw failure(path, 'is not there', 'NotFoundError');
  if (entry.kind !== kind) throw failure(path, `is no ${kind}`, 'TypeMismatchError');
  return entry as OfKind<Kind>;
}

export function createFolderTree(saving: PageSaving, original: Folder): FolderTree {
  const top = editableFolder(original);
  const id = randomId();
  const hold = (path: Path, change: Change): Promise<void> =>
    holdChange(saving, { id, folder: original.name, path }, change);
  /** The paths of the files that have a stream open. */
  const locks = new Set<Path>();
  const inOrder = createQueue();

  async function find(path: Path): Promise<Editable | undefined> {
    let entry: Editable | undefined = top;
    for (const name of path)
      entry = entry?.kind === 'directory' ? await entry.find(name) : undefined;
    return entry;
  }
  const locate: FolderTree['locate'] = async (path, kind) =>
    expectKind(await find(path), path, kind);
  const set = async (path: Path, entry?: Editable): Promise<void> =>
    (await locate(path.slice(0, -1), 'directory')).set(nameOf(path), entry);

  function expectUnlocked(path: Path): void {
    if ([...locks].some((locked) => isUnder(locked, path)))
      throw failure(path, 'is being written', 'NoModificationAllowedError');
  }

  async function create(path: Path, kind: FileSystemHandleKind): Promise<void> {
    const existing = await find(path);
    if (existing) return void expectKind(existing, path, kind);
    await set(path, emptyEntry(kind, nameOf(path)));
    await hold(path, { type: 'create', kind });
  }

  async function write(path: Path, content: Blob, type: string): Promise<void> {
    const file = new File([content], nameOf(path), { type });
    await set(path, fileEntry(file));
    await hold(path, { type: 'write', content: file });
  }

  async function remove(path: Path, recursive?: boolean): Promise<void> {
    const entry = await find(path);
    if (!entry) throw failure(path, 'is not there', 'NotFoundError');
    expectUnlocked(path);
    if (entry.kind === 'directory' && !recursive && !(await entry.list().next()).done)
      throw failure(path, 'is not empty', 'InvalidModificationError');
    await set(path);
    await hold(path, { type: 'remove', kind: entry.kind });
  }

  async function moveFile(from: Path, to: Path): Promise<void> {
    const file = await (await locate(from, 'file')).read();
    if (from.join('/') === to.join('/')) return;
    [from, to].forEach(expectUnlocked);
    const content = await detach(file);
    await create(to, 'file');
    await write(to, content, file.type);
    await remove(from);
  }

  async function openStream(
    path: Path,
    keepExistingData?: boolean,
  ): Promise<FileSystemWritableFileStream> {
    const file = await (await locate(path, 'file')).read();
    const lock = [...path];
    const stream = await createWritable(
      keepExistingData ? file : undefined,
      (content) => inOrder(() => write(path, content, file.type)),
      () => locks.delete(lock),
    );
    locks.add(lock);
    return stream;
  }

  return {
    locate,
    create: (...args) => inOrder(() => create(...args)),
    remove: (...args) => inOrder(() => remove(...args)),
    moveFile: (...args) => inOrder(() => moveFile(...args)),
    openStream: (...args) => inOrder(() => openStream(...args)),
  };
}

// The spec's operations on a picked or dropped folder, by path.
// https://fs.spec.whatwg.org/#api-filesystemdirectoryhandle-removeentry
import { createQueue } from '../../core/index.js';
import { holdInFolder } from '../saves/folder-saves.js';
import { stampOf } from '../saves/marks.js';
import type { PageSaving } from '../saves/page-saving.js';
import type { Change } from '../saves/save.js';
import { saverOf } from '../saves/start-saving.js';
import { detach } from '../streams/spool.js';
import { createWritable } from '../streams/writable.js';
import { type Editable, emptyEntry, entryAt, isEmpty, savedEntry } from './editable-folder.js';
import { mayReplace } from './may-replace.js';
import { marksOfEntry, type OpenFolder } from './open-folder.js';

type Path = string[];
type OfKind<Kind> = Extract<Editable, { kind: Kind }>;

/** Each method that changes something resolves once the change is held. */
export interface FolderTree {
  locate<Kind extends FileSystemHandleKind>(path: Path, kind: Kind): Promise<OfKind<Kind>>;
  read(path: Path): Promise<File>;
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

export function createFolderTree(saving: PageSaving, opened: OpenFolder): FolderTree {
  /** The paths of the files that have a stream open. */
  const locks = new Set<Path>();
  const inOrder = createQueue();

  const changeOf = (path: Path, before: Editable | undefined, rest: Partial<Change>): Change => ({
    ...opened.source,
    path: path.join('/'),
    content: new Blob(),
    earlierMarks: () => marksOfEntry(opened, path.join('/'), before),
    ...rest,
  });

  const find = (path: Path): Promise<Editable | undefined> => entryAt(opened.top, path);
  const locate: FolderTree['locate'] = async (path, kind) =>
    expectKind(await find(path), path, kind);
  const set = async (path: Path, entry?: Editable): Promise<void> =>
    (await locate(path.slice(0, -1), 'directory')).set(nameOf(path), entry);

  async function read(path: Path): Promise<File> {
    const entry = await locate(path, 'file');
    const file = await entry.read();
    const key = path.join('/');
    if (!entry.isSaved && !opened.stamps.has(key)) opened.stamps.set(key, stampOf(file));
    return file;
  }

  function expectUnlocked(path: Path): void {
    if ([...locks].some((locked) => isUnder(locked, path)))
      throw failure(path, 'is being written', 'NoModificationAllowedError');
  }

  async function create(path: Path, kind: FileSystemHandleKind): Promise<void> {
    const existing = await find(path);
    if (existing) return void expectKind(existing, path, kind);
    await set(path, emptyEntry(kind, nameOf(path)));
    const made =
      kind === 'file' ? { mayReplace: await mayReplace(path, opened.twinsOf) } : { kind };
    await holdInFolder(saving, [changeOf(path, undefined, { ...made, isNew: true })]);
  }

  async function write(path: Path, bytes: Blob, type: string): Promise<void> {
    const content = new File([bytes], nameOf(path), { type });
    const { name, lastModified } = content;
    const change = changeOf(path, await find(path), {
      content,
      mayReplace: await mayReplace(path, opened.twinsOf),
    });
    await set(path, savedEntry(name, change, { type, lastModified }));
    await holdInFolder(saving, [change]);
    // The saver may move its content out of memory.
    const saver = saverOf(saving);
    const save = saver?.versionsOf(change).find(saver.isRead);
    if (save) await set(path, savedEntry(name, save, { type, lastModified }));
  }

  /** Each thing in a folder has its own, since the app may make the folder again. */
  async function addRemovals(removals: Change[], path: Path, entry: Editable): Promise<Change[]> {
    removals.push(
      changeOf(path, entry, { kind: `removed-${entry.kind}`, twins: await opened.twinsOf(path) }),
    );
    if (entry.kind === 'directory')
      for await (const child of entry.list())
        await addRemovals(removals, [...path, child.name], child);
    return removals;
  }

  async function remove(path: Path, recursive?: boolean): Promise<void> {
    const entry = await find(path);
    if (!entry) throw failure(path, 'is not there', 'NotFoundError');
    expectUnlocked(path);
    if (entry.kind === 'directory' && !recursive && !(await isEmpty(entry)))
      throw failure(path, 'is not empty', 'InvalidModificationError');
    const removals = await addRemovals([], path, entry);
    await set(path);
    await holdInFolder(saving, removals);
  }

  async function moveFile(from: Path, to: Path): Promise<void> {
    const file = await read(from);
    if (from.join('/') === to.join('/')) return;
    [from, to].forEach(expectUnlocked);
    const content = await detach(file);
    await create(to, 'file');
    await write(to, content, (await read(to)).type || file.type);
    await remove(from);
  }

  async function openStream(
    path: Path,
    keepExistingData?: boolean,
  ): Promise<FileSystemWritableFileStream> {
    const file = await read(path);
    const lock = [...path];
    const stream = await createWritable(keepExistingData ? file : undefined, {
      inOrder,
      onClose: (content) => write(path, content, file.type),
      onEnd: () => locks.delete(lock),
    });
    locks.add(lock);
    return stream;
  }

  return {
    locate,
    read,
    create: (...args) => inOrder(() => create(...args)),
    remove: (...args) => inOrder(() => remove(...args)),
    moveFile: (...args) => inOrder(() => moveFile(...args)),
    openStream: (...args) => inOrder(() => openStream(...args)),
  };
}

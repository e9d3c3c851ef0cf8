// Real handles for launched files, to copies in the origin-private file system.
import { keepers } from '../../../polyfills/index.js';
import { inTime, isTimeout, type Lifetime } from '../../core/index.js';
import { warn } from '../warnings.js';
import { rememberCopy, supportKeptFiles } from './kept-handles.js';
import { fitsTheCap, type KeptFile, withListed, withOpened, without } from './kept-index.js';
import {
  canKeepFiles,
  changeIndex,
  FILES_AT_ONCE,
  ourFolder,
  sweep,
  writeCopy,
} from './kept-store.js';
import { randomId, timeToCopy } from './launch-store.js';

type Copies = Map<File, FileSystemFileHandle>;
type Planned = KeptFile & { file: File };

function plan(files: File[]): Planned[] {
  const fitting: Planned[] = [];
  for (const file of files) {
    if (fitsTheCap([...fitting, file])) fitting.push({ id: randomId(), size: file.size, file });
    else warn('file-not-kept', `"${file.name}" is over the cap`);
  }
  return fitting;
}

const entryOf = ({ id, size, file }: Planned): KeptFile => ({ id, size, name: file.name });

async function writeAll(folder: FileSystemDirectoryHandle, planned: Planned[]): Promise<Copies> {
  const copies: Copies = new Map();
  const waiting = [...planned];
  const extraMs = timeToCopy(planned.map(({ file }) => file));
  async function work(): Promise<void> {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      try {
        const handle = await inTime(writeCopy(folder, next.id, next.file), extraMs);
        rememberCopy(handle, next.id, next.file);
        copies.set(next.file, handle);
      } catch (error) {
        warn('file-not-kept', error);
        // Each of the others would wait as long.
        if (isTimeout(error)) waiting.length = 0;
      }
    }
  }
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
  return copies;
}

/** Never rejects: a file that cannot be kept is left out, with a warning. */
export async function keepCopies(files: File[]): Promise<Copies> {
  let copies: Copies = new Map();
  if (!files.length || !canKeepFiles()) return copies;
  const planned = plan(files);
  try {
    const folder = await inTime(ourFolder());
    // Listed, so that no other tab sweeps them away, and with no size, so that none evicts for them.
    const pending = planned.map((each) => ({ ...entryOf(each), size: 0 }));
    await inTime(changeIndex((index) => withListed(index, pending)));
    copies = await writeAll(folder, planned);

    // Only now that the new copies are safe do old ones go.
    const written = planned.filter(({ file }) => copies.has(file)).map(entryOf);
    await inTime(changeIndex((index) => withOpened(without(index, pending), written)));
    // What is not removed now goes at the next sweep.
    await inTime(sweep(folder)).catch(() => {});
  } catch (error) {
    warn('file-not-kept', error);
  }
  return copies;
}

/** Turns `keepFiles` on for the page: for handles that the app stored earlier, and for picked files. */
export function startKeepingFiles(lifetime: Lifetime): void {
  supportKeptFiles();
  const keeper = { keep: keepCopies };
  keepers().add(keeper);
  lifetime.add(() => keepers().delete(keeper));
}

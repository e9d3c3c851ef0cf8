import { pageSaving } from '../saves/page-saving.js';
import { saverOf } from '../saves/start-saving.js';
import { createFileHandle } from './create-file-handle.js';
import { keepers } from './keepers.js';
import { asOnDisk, type OpenFile, openFiles } from './open-files.js';

async function handlesOf(opened: OpenFile[]): Promise<FileSystemFileHandle[]> {
  const [keeper] = keepers();
  const contents = opened.map(({ content }) => content);
  const copies = await keeper?.keep(contents, opened);
  return opened.map((each) => copies?.get(each.content) ?? createFileHandle(pageSaving(), each));
}

/** The handles for files that were launched, picked or dropped: to copies with `keepFiles`, else stand-ins. */
export const toHandles = async (files: File[]): Promise<FileSystemFileHandle[]> =>
  handlesOf(await openFiles(saverOf(pageSaving()), files));

/** The same for a file that was named in Save As. */
export async function toNewHandle(file: File): Promise<FileSystemFileHandle> {
  const [handle] = await handlesOf([{ ...asOnDisk(file), isNew: true }]);
  return handle as FileSystemFileHandle;
}

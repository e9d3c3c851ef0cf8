// Files reach the page through a file input. So the browser reads them from disk, and gives them their type.
import { constants, mkdtempSync, rmSync } from 'node:fs';
import { copyFile, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Frame, Page } from '@playwright/test';
import { expectArgument } from '../../../polyfills/index.js';
import { AGENT_KEY, type Agent, type FileInfo } from '../protocol.js';
import type { FileToOpen } from '../types.js';

export interface LocalFile extends FileInfo {
  path: string;
}

const LONGEST_NAME = 100;

const scratchFolders = new Set<string>();

function remove(folder: string): void {
  scratchFolders.delete(folder);
  rmSync(folder, { recursive: true, force: true });
  if (!scratchFolders.size) process.off('exit', removeAll);
}

function removeAll(): void {
  scratchFolders.forEach(remove);
}

function createScratchFolder(page: Page): string {
  const folder = mkdtempSync(join(tmpdir(), 'pwa-shim-files-'));
  if (!scratchFolders.size) process.on('exit', removeAll);
  scratchFolders.add(folder);
  page.once('close', () => remove(folder));
  return folder;
}

/** Returns a function that copies files to where they last as long as the page, whatever the test does to the originals. */
export function createFileCopier(
  page: Page,
): (files: readonly FileToOpen[]) => Promise<LocalFile[]> {
  let folder: string | undefined;
  let count = 0;

  function pathFor(name: string): string {
    folder ??= createScratchFolder(page);
    count += 1;
    // The end of the name decides the type.
    return join(folder, `${count}-${name.replace(/[^\w.+-]/g, '_').slice(-LONGEST_NAME)}`);
  }

  async function copy(file: FileToOpen): Promise<LocalFile> {
    if (typeof file === 'string') {
      const name = basename(file);
      const path = pathFor(name);
      await copyFile(file, path, constants.COPYFILE_FICLONE);
      return { name, path, lastModified: (await stat(file)).mtimeMs };
    }
    expectArgument(file?.name && file.buffer, 'Each of files', 'a path or { name, buffer }');
    const path = pathFor(file.name);
    await writeFile(
      path,
      file.buffer instanceof Uint8Array ? file.buffer : Buffer.from(file.buffer),
    );
    return { name: file.name, path, type: file.mimeType, lastModified: Date.now() };
  }

  return (files) => {
    expectArgument(Array.isArray(files), 'files', 'an array');
    return Promise.all(files.map(copy));
  };
}

/** Gives the agent of a page or a frame these files, under an id. The input is never in the document. */
export async function sendFiles(
  target: Page | Frame,
  id: string,
  files: LocalFile[],
): Promise<void> {
  if (!files.length) return;
  const handle = await (target as Page).evaluateHandle(() =>
    Object.assign(document.createElement('input'), { type: 'file', multiple: true }),
  );
  await handle.setInputFiles(files.map(({ path }) => path));
  const infos = files.map(({ path: _, ...info }) => info);
  await handle.evaluate(
    (input, { key, ...sent }) =>
      (Reflect.get(window, Symbol.for(key)) as Agent).receiveFiles({ ...sent, input }),
    { key: AGENT_KEY, id, infos },
  );
  await handle.dispose();
}

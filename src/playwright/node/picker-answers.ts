// The answers wait in Node, so that they outlast a navigation.
import { randomUUID } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve, sep } from 'node:path';
import type { Frame } from '@playwright/test';
import { type Dialog, expectArgument } from '../../../polyfills/index.js';
import type { DialogAnswer, FolderItem } from '../protocol.js';
import type { FileToOpen, PickerAnswer } from '../types.js';
import { type LocalFile, sendFiles } from './local-files.js';

interface Prepared {
  /** The dialogs that it can answer. */
  fits: Dialog[];
  answer: DialogAnswer;
  files?: LocalFile[];
}

const NEEDED: Record<Dialog, string> = {
  file: '{ files } with one file',
  files: '{ files }',
  folder: '{ folder }',
  name: '{ saveAs }',
};

async function prepareFolder(folder: string): Promise<Prepared> {
  const items: FolderItem[] = [];
  const files: LocalFile[] = [];
  for (const relative of await readdir(folder, { recursive: true })) {
    const path = join(folder, relative);
    const found = await stat(path);
    items.push({ path: relative.split(sep), isFile: found.isFile() });
    if (found.isFile()) files.push({ path, name: basename(path), lastModified: found.mtimeMs });
  }
  return {
    fits: ['folder'],
    files,
    answer: { kind: 'folder', id: randomUUID(), name: basename(folder), items },
  };
}

export function createPickerAnswers(
  copyFiles: (files: readonly FileToOpen[]) => Promise<LocalFile[]>,
): {
  add(given: PickerAnswer): Promise<void>;
  take(dialog: Dialog, frame: Frame): Promise<DialogAnswer>;
} {
  const waiting: Prepared[] = [];

  async function prepare(given: PickerAnswer): Promise<Prepared> {
    if (given === null)
      return { fits: Object.keys(NEEDED) as Dialog[], answer: { kind: 'cancel' } };
    const { files, folder, saveAs } = (given ?? {}) as {
      files?: FileToOpen[];
      folder?: string;
      saveAs?: string;
    };
    if (folder) return prepareFolder(resolve(folder));
    if (saveAs) return { fits: ['name'], answer: { kind: 'name', name: saveAs } };
    expectArgument(files?.length, 'answer', '{ files }, { folder }, { saveAs } or null');
    const fits: Dialog[] = files.length > 1 ? ['files'] : ['file', 'files'];
    return { fits, files: await copyFiles(files), answer: { kind: 'files', id: randomUUID() } };
  }

  return {
    async add(given) {
      waiting.push(await prepare(given));
    },
    async take(dialog, frame) {
      const next = waiting.shift();
      if (!next) return { kind: 'none' };
      const { fits, answer, files = [] } = next;
      if (!fits.includes(dialog)) {
        return {
          kind: 'mistake',
          cause: `answerPicker: the picker that the page opened needs ${NEEDED[dialog]}.`,
        };
      }
      if ('id' in answer) await sendFiles(frame, answer.id, files);
      return answer;
    },
  };
}

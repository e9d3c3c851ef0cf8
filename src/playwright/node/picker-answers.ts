// The answers wait in Node, so that they outlast a navigation.
import { randomUUID } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve, sep } from 'node:path';
import type { Frame } from '@playwright/test';
import { type Dialog, expectArgument } from '../../../polyfills/index.js';
import type { Warning } from '../../core/index.js';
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

const UNUSED: Warning = {
  code: 'unused-picker-answer',
  message:
    'An answerPicker() has not been used. Call it before the click. If the app uses <input type="file">, or lacks the pickers in this browser, use setInputFiles.',
};

type CopyFiles = (files: readonly FileToOpen[]) => Promise<LocalFile[]>;

async function prepareFolder(folder: string, copyFiles: CopyFiles): Promise<Prepared> {
  const items: FolderItem[] = [];
  const paths: string[] = [];
  for (const relative of await readdir(folder, { recursive: true })) {
    const path = join(folder, relative);
    const found = await stat(path);
    items.push({ path: relative.split(sep), isFile: found.isFile() });
    if (found.isFile()) paths.push(path);
  }
  return {
    fits: ['folder'],
    // Each copy has a name of its own. A remote browser puts all that it is sent in one folder.
    files: await copyFiles(paths),
    answer: { kind: 'folder', id: randomUUID(), name: basename(folder), items },
  };
}

export function createPickerAnswers(copyFiles: CopyFiles): {
  add(given: PickerAnswer): Promise<void>;
  take(dialog: Dialog, frame: Frame): Promise<DialogAnswer>;
  warnings(): Warning[];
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
    if (folder) return prepareFolder(resolve(folder), copyFiles);
    if (saveAs) return { fits: ['name'], answer: { kind: 'name', name: saveAs } };
    expectArgument(files?.length, 'answer', '{ files }, { folder }, { saveAs } or null');
    const fits: Dialog[] = files.length > 1 ? ['files'] : ['file', 'files'];
    return { fits, files: await copyFiles(files), answer: { kind: 'files', id: randomUUID() } };
  }

  return {
    async add(given) {
      waiting.push(await prepare(given));
    },
    warnings: () => (waiting.length ? [UNUSED] : []),
    async take(dialog, frame) {
      const next = waiting.shift();
      if (!next) return { kind: 'none' };
      const { fits, answer, files = [] } = next;
      if (!fits.includes(dialog)) {
        return {
          kind: 'mistake',
          cause: `answerPicker: the picker that the page opened needs ${NEEDED[dialog]}. Answers are used in order, so check that each earlier one was used.`,
        };
      }
      if ('id' in answer) await sendFiles(frame, answer.id, files);
      return answer;
    },
  };
}

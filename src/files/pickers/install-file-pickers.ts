import { emulated, expectArgument } from '../../../polyfills/index.js';
import { createLifetime } from '../../core/index.js';
import { createHeldNotice } from '../../ui/plain/index.js';
import { startKeepingFiles } from '../kept/kept-files.js';
import { expectSaves } from '../saves/option.js';
import { setSaveOptions } from '../saves/page-saving.js';
import { startSaving } from '../saves/start-saving.js';
import { enableFolders } from './enable-folders.js';
import { getAsFileSystemHandle } from './get-as-file-system-handle.js';
import { showDirectoryPicker } from './show-directory-picker.js';
import { showOpenFilePicker } from './show-open-file-picker.js';
import { pickerSettings, showSaveFilePicker } from './show-save-file-picker.js';
import type { FilePickersOptions } from './types.js';

export const PICKERS = { showOpenFilePicker, showSaveFilePicker, showDirectoryPicker };

function supply(owner: object, methods: object): void {
  for (const [name, method] of Object.entries(methods)) {
    if (Reflect.get(owner, name)) continue;
    Reflect.set(owner, name, method);
    emulated().add(name);
  }
}

/**
 * Supplies `showOpenFilePicker`, `showSaveFilePicker`, `showDirectoryPicker` and
 * `DataTransferItem.getAsFileSystemHandle`, each where the browser lacks it. A later call can set an option.
 */
export function installFilePickers({ askName, keepFiles, saves }: FilePickersOptions = {}): void {
  expectArgument(askName === undefined || typeof askName === 'function', 'askName', 'a function');
  expectSaves(saves, 'saves');
  if (typeof window === 'undefined') return;
  if (askName) pickerSettings().askName = askName;
  const forGood = createLifetime();
  if (keepFiles) startKeepingFiles(forGood, keepFiles);
  setSaveOptions(forGood, { saves, notice: createHeldNotice(forGood) });
  startSaving(forGood);
  enableFolders();
  supply(window, PICKERS);
  if (window.DataTransferItem) supply(DataTransferItem.prototype, { getAsFileSystemHandle });
}

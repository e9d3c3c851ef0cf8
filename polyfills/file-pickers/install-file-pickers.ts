import { emulated } from '../helpers/emulated.js';
import { expectArgument } from '../helpers/expect-argument.js';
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
 * `DataTransferItem.getAsFileSystemHandle`, each where the browser lacks it. A later call can set `askName`.
 */
export function installFilePickers({ askName }: FilePickersOptions = {}): void {
  expectArgument(askName === undefined || typeof askName === 'function', 'askName', 'a function');
  if (typeof window === 'undefined') return;
  if (askName) pickerSettings().askName = askName;
  supply(window, PICKERS);
  if (window.DataTransferItem) supply(DataTransferItem.prototype, { getAsFileSystemHandle });
}

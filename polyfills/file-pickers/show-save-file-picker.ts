import { toHandles } from '../file-handle/keeper.js';
import { shared } from '../helpers/shared.js';
import { completeName, mimeTypeOf } from './filter.js';
import { readFilter, readOptions } from './options.js';
import { cancelled, showPicker } from './show-picker.js';
import type { FilePickersOptions } from './types.js';

export const pickerSettings = (): FilePickersOptions => shared('picker-settings', () => ({}));

const askByPrompt = (suggested: string): string | null => prompt('Save as', suggested);

export async function showSaveFilePicker(given?: unknown): Promise<FileSystemFileHandle> {
  const options = readOptions(given);
  const filter = readFilter(options);
  const suggested = completeName(String(options.suggestedName || 'Untitled'), filter);
  const { askName = askByPrompt } = pickerSettings();
  const answer = String(await showPicker('name', () => askName(suggested))).trim();
  if (!answer) throw cancelled();

  const name = completeName(answer, filter);
  const [handle] = await toHandles([new File([], name, { type: mimeTypeOf(name, filter) })]);
  return handle as FileSystemFileHandle;
}

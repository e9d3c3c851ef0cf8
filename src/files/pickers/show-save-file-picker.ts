import { shared } from '../../../polyfills/index.js';
import { toNewHandle } from '../handles/to-handles.js';
import { completeName, mimeTypeOf } from './filter.js';
import { readFilter, readOptions } from './options.js';
import { cancelled, showPicker } from './show-picker.js';
import type { FilePickersOptions } from './types.js';

export const pickerSettings = (): FilePickersOptions => shared('picker-settings', () => ({}));

/** No person sees a dialog and cancels it in this time, though a test does. */
const QUICKEST_ANSWER_MS = 20;

/** Where the user has blocked the page's dialogs, `prompt()` cancels by itself, at once. */
function askByPrompt(suggested: string): string | null {
  const start = performance.now();
  const answer = prompt('Save as', suggested);
  const wasBlocked = performance.now() - start < QUICKEST_ANSWER_MS && !navigator.webdriver;
  return answer ?? (wasBlocked ? suggested : null);
}

/** https://wicg.github.io/file-system-access/#api-showsavefilepicker */
export async function showSaveFilePicker(given?: unknown): Promise<FileSystemFileHandle> {
  const options = readOptions(given);
  const filter = readFilter(options);
  const suggested = completeName(String(options.suggestedName || 'Untitled'), filter);
  const { askName = askByPrompt } = pickerSettings();
  const ask = (): ReturnType<typeof askName> => askName(suggested);
  return showPicker('name', ask, (answer) => {
    const typed = String(answer).trim();
    if (!typed) throw cancelled();
    const name = completeName(typed, filter);
    return toNewHandle(new File([], name, { type: mimeTypeOf(name, filter) }));
  });
}

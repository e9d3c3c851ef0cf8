import { toHandles } from '../handles/to-handles.js';
import { chooseWithInput, isIOS } from './choose-with-input.js';
import { isAllowed, toAccept } from './filter.js';
import { readFilter, readOptions } from './options.js';
import { cancelled, showPicker } from './show-picker.js';

/** https://wicg.github.io/file-system-access/#api-showopenfilepicker */
export async function showOpenFilePicker(given?: unknown): Promise<FileSystemFileHandle[]> {
  const options = readOptions(given);
  const filter = readFilter(options);
  const multiple = !!options.multiple;
  const chosen = await showPicker(multiple ? 'files' : 'file', () =>
    chooseWithInput({ multiple, accept: toAccept(filter) }),
  );
  // There the dialog has shown every file.
  const applied = isIOS() ? { ...filter, isStrict: true } : filter;
  const files = chosen.filter((file) => isAllowed(file, applied));
  if (!files.length) throw cancelled();
  return toHandles(files);
}

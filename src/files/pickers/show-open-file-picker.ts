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
  // There the dialog shows every file.
  const applied = isIOS() ? { ...filter, isStrict: true } : filter;
  const show = (): Promise<File[] | null> =>
    chooseWithInput({ multiple, accept: toAccept(filter) });
  return showPicker(multiple ? 'files' : 'file', show, (chosen) => {
    const files = chosen.filter((file) => isAllowed(file, applied));
    if (!files.length) throw cancelled();
    return toHandles(files);
  });
}

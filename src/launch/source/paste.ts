import { isField, isWebKit, type Lifetime, listenLast } from '../../core/index.js';
import { type FileSink, fileItems, readFiles } from './transfer.js';

/** WebKitGTK leaves a pasted picture out of the event. Elsewhere, asking the clipboard could prompt the user. */
const mayHidePicture = ({ clipboardData }: ClipboardEvent): boolean =>
  !clipboardData?.types.length && isWebKit();

/** It must be called while the paste event lasts. Browsers give a pasted picture this same name. */
async function readHiddenPicture(): Promise<File[]> {
  try {
    const [item] = await navigator.clipboard.read();
    const type = 'image/png';
    return item?.types.includes(type)
      ? [new File([await item.getType(type)], 'image.png', { type })]
      : [];
  } catch {
    // An insecure origin has no clipboard to ask.
    return [];
  }
}

/** Takes the files that are pasted outside a field, if the page leaves them. */
export function watchPaste(lifetime: Lifetime, sink: FileSink, onTaken: () => void): void {
  listenLast(lifetime, window, 'paste', async (event: ClipboardEvent) => {
    if (isField(event.composedPath()[0]) || !sink.accepted()) return;
    if (fileItems(event.clipboardData).length) {
      event.preventDefault();
      onTaken();
      sink.open(await readFiles(event.clipboardData));
    } else if (mayHidePicture(event)) {
      const files = await readHiddenPicture();
      if (files.length) onTaken();
      sink.open(files);
    }
  });
}

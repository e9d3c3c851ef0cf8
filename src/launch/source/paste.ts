import { type Lifetime, listenLast } from '../../core/index.js';
import { isField } from '../../keys/index.js';
import { type FileSink, fileItems, readFiles } from './transfer.js';

/** Takes the files that are pasted outside a field, if the page leaves them. */
export function watchPaste(lifetime: Lifetime, sink: FileSink): void {
  listenLast(lifetime, window, 'paste', async (event: ClipboardEvent) => {
    const hasFiles = fileItems(event.clipboardData).length > 0;
    if (!hasFiles || isField(event.composedPath()[0]) || !sink.accepted()) return;
    event.preventDefault();
    sink.open(await readFiles(event.clipboardData));
  });
}

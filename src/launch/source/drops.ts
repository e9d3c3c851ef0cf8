import { queueState } from '../../../polyfills/index.js';
import { emit, type Lifetime, listenLast, manifestLink } from '../../core/index.js';
import { warn } from '../warnings.js';
import { type FileSink, fileItems, readFiles } from './transfer.js';

const targetOf = (event: Event): Partial<HTMLInputElement> => event.composedPath()[0] ?? {};

/** Whether it carries files that the browser would do nothing with but open in the page's place. */
function isLooseFileDrag(event: DragEvent): boolean {
  const types = event.dataTransfer?.types ?? [];
  // An image dragged from a page comes as a file too, but with its markup.
  if (!types.includes('Files') || types.includes('text/html')) return false;
  const { type, isContentEditable } = targetOf(event);
  const isImage = (item: DataTransferItem): boolean => item.type.startsWith('image/');
  return type !== 'file' && !(isContentEditable && fileItems(event.dataTransfer).some(isImage));
}

/** Takes the file drops that the page leaves. Names are hidden until the drop, so any file is welcome until then. */
export function watchDrops(lifetime: Lifetime, target: EventTarget, sink: FileSink): void {
  let hasWarned = false;
  function warnOfMissingManifest(): void {
    const isMissing = !sink.hasManifest() && !manifestLink() && document.readyState !== 'loading';
    if (hasWarned || !isMissing || !queueState().consumer) return;
    hasWarned = true;
    warn('manifest-missing');
  }

  function take(event: DragEvent): string[] | undefined {
    if (!isLooseFileDrag(event)) return undefined;
    const extensions = sink.accepted();
    if (extensions) event.preventDefault();
    else if (event.type !== 'dragenter') warnOfMissingManifest();
    return extensions;
  }

  listenLast(lifetime, target, 'dragenter', take);
  listenLast(lifetime, target, 'dragover', (event: DragEvent) => {
    const extensions = take(event);
    // An editor gets its drops without cancelling this, so there is no telling whose the drop is.
    if (extensions?.length && !targetOf(event).isContentEditable)
      emit('pwa-filedrag', { extensions });
  });
  listenLast(lifetime, target, 'drop', async (event: DragEvent) => {
    if (take(event)) sink.open(await readFiles(event.dataTransfer));
  });
}

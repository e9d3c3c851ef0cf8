import { emit, type Lifetime } from '../core/index.js';
import { listenLast } from './listen-last.js';
import type { LaunchFile } from './types.js';

interface DroppedItem extends DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemFileHandle | null>;
}

function isFileDrag(event: DragEvent): boolean {
  const types = event.dataTransfer ? [...event.dataTransfer.types] : [];
  const target = event.composedPath()[0] as HTMLInputElement;
  // An image dragged from a page comes as a file too, but with its markup.
  return types.includes('Files') && !types.includes('text/html') && target.type !== 'file';
}

/** All is asked for before the first `await`, since the items die with the event. */
async function readItem(item: DroppedItem): Promise<LaunchFile | null> {
  const file = item.getAsFile();
  // On an insecure origin, Chromium kills the tab that asks for a handle.
  const handle = window.isSecureContext && item.getAsFileSystemHandle?.().catch(() => null);
  const isFolder = !handle && item.webkitGetAsEntry?.()?.isDirectory;
  return (
    (await handle) ||
    (isFolder ? ({ kind: 'directory', name: file?.name } as unknown as LaunchFile) : file)
  );
}

/** Takes the file drops that the page leaves, while `accepted` gives a list of extensions. */
export function watchDrops(
  lifetime: Lifetime,
  target: EventTarget,
  accepted: () => string[] | null,
  onFiles: (files: LaunchFile[]) => unknown,
): void {
  // Names are hidden until the drop, so any file is welcome until then.
  for (const type of ['dragenter', 'dragover', 'drop']) {
    listenLast(lifetime, target, type, async (event: DragEvent) => {
      const extensions = isFileDrag(event) && accepted();
      if (!extensions) return;
      event.preventDefault();
      if (type !== 'drop') return void emit('pwa-filedrag', { extensions });
      const items = [...(event.dataTransfer as DataTransfer).items].filter(
        ({ kind }) => kind === 'file',
      );
      onFiles((await Promise.all(items.map(readItem))).filter(Boolean) as LaunchFile[]);
    });
  }
}

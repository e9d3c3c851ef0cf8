// Tells the page, or else the user, what is held.
import { createQueue, emit } from '../../core/index.js';
import type { HeldSavesDetail } from '../../ui/plain/index.js';
import { expectReadable } from '../streams/read-blob.js';
import { download } from './download.js';
import type { HeldSaves } from './held-saves.js';
import type { HeldSave } from './held-store.js';
import { type PageSaving, showNotice } from './page-saving.js';

const sourceOf = ({ page, file, path }: HeldSave): string => `${page} ${file} ${path}`;

const pathsOf = (saves: HeldSave[], kinds: HeldSave['kind'][]): string[] =>
  saves.filter(({ kind }) => kinds.includes(kind)).map(({ path }) => path);

async function downloadAlone({ kind, content, path }: HeldSave): Promise<void> {
  if (kind) return;
  await expectReadable(content);
  await download(content, path);
}

/** The result offers what is held now, and returns whether anything tells the user. */
export function createOffer(saving: PageSaving, held: HeldSaves): () => boolean {
  // So that a second click finds nothing left to download.
  const inOrder = createQueue();
  let wasEmpty = true;

  async function downloadAll(): Promise<void> {
    await held.refresh();
    const failures: unknown[] = [];
    const left = new Set(held.list());
    for (const first of left) {
      // A page without the code for folders takes each file alone.
      const folders = first.folder === undefined ? undefined : saving.folders;
      const saves = folders ? [...left].filter(({ file }) => file === first.file) : [first];
      for (const save of saves) left.delete(save);
      // One that fails stays held, and keeps no other back.
      await (folders ? folders.download(saves) : downloadAlone(first)).then(
        () => held.release(saves),
        (error) => failures.push(error),
      );
    }
    offer();
    if (failures.length) throw failures[0];
  }

  /** The files that were named, whatever their newest content is by now. */
  async function discard(named: HeldSave[]): Promise<void> {
    const sources = new Set(named.map(sourceOf));
    await held.release(held.list().filter((save) => sources.has(sourceOf(save))));
    offer();
  }

  function offer(): boolean {
    const saves = held.list();
    if (wasEmpty && !saves.length) return true;
    wasEmpty = !saves.length;
    const written = pathsOf(saves, [undefined]);
    const detail: HeldSavesDetail = {
      // New folders are named only where nothing else would be.
      paths: written.length ? written : pathsOf(saves, ['directory']),
      removed: pathsOf(saves, ['removed-file', 'removed-directory']),
      download: () => inOrder(downloadAll),
      discard: () => inOrder(() => discard(saves)),
    };
    const isCancelled = !emit('pwa-savesheld', detail);
    const shown = isCancelled || wasEmpty ? undefined : detail;
    return showNotice(saving, { held: shown }) || isCancelled;
  }
  return offer;
}

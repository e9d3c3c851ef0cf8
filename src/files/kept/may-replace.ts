// What a file that is written in a kept folder may land on, in the user's own folder.
import { inTime } from '../../core/index.js';
import { createTwinSearch, mayReplace, type TwinsOf } from '../handles/may-replace.js';
import type { FolderPlace } from '../saves/page-saving.js';
import { type Change, caseless, isWithin } from '../saves/save.js';
import { skippedIn } from './copy-origin.js';
import { keptRows } from './kept-state.js';
import { entriesOf, findInCopy } from './private-files.js';

/** The search never rejects. */
export function twinSearchOf(id: string): TwinsOf {
  const { twinSearches } = keptRows();
  const search =
    twinSearches.get(id) ??
    createTwinSearch({
      async namesIn(path) {
        const found = await findInCopy(id, path);
        if (found?.kind !== 'directory') return [];
        return (await entriesOf(found as FileSystemDirectoryHandle)).map(({ name }) => name);
      },
      has: async (path) => !!(await findInCopy(id, path)),
    });
  twinSearches.set(id, search);
  return (path) => inTime(search(path)).catch(() => []);
}

/** Never rejects. */
export async function mayReplaceAt({ id, path }: FolderPlace): Promise<Change['mayReplace']> {
  if (!path.length) return undefined;
  const own = caseless(path.join('/'));
  if ((await skippedIn(id)).some((skipped) => isWithin(own, caseless(skipped)))) return 'unseen';
  return mayReplace(path, twinSearchOf(id));
}

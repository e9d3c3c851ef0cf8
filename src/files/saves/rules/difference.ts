// What a user must do to a folder to make it what the page sees: delete some paths, then add the others.
import { isRemoval, parentOf, type Save } from '../save.js';

/** A removed folder stands for all that it had. */
export function toDelete(saves: Save[]): Save[] {
  const removals = saves.filter(isRemoval);
  const folders = new Set<string>();
  for (const { kind, file, path } of removals)
    if (kind === 'removed-directory') folders.add(`${file}/${path}`);
  return folders.size
    ? removals.filter(({ file, path }) => !folders.has(`${file}/${parentOf(path)}`))
    : removals;
}

export const toAdd = (saves: Save[]): Save[] => saves.filter((save) => !isRemoval(save));

/** One file at the top of the folder downloads as itself. */
export const needsZip = (added: Save[]): boolean =>
  added.length > 1 || added.some(({ kind, path }) => kind || path.includes('/'));

export const zipNameOf = (folder?: string): string => `${folder || 'folder'}.zip`;

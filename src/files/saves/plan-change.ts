// What one change in a folder does to those that are already held.
import type { NewSave, Plan } from './held-saves.js';
import type { HeldSave } from './held-store.js';

export type Change =
  { type: 'write'; content: File } | { type: 'create' | 'remove'; kind: FileSystemHandleKind };

const isRemoval = ({ kind }: HeldSave): boolean => !!kind?.startsWith('removed');

export const planChange =
  (folder: string, path: string, change: Change): Plan =>
  (earlier) => {
    const here = earlier.filter((save) => save.path === path);
    const empty: NewSave = { folder, path, content: new Blob() };

    if (change.type === 'remove') {
      const inside = earlier.filter((save) => save.path.startsWith(`${path}/`));
      const removal = here.find(isRemoval);
      const userHasIt = removal || !here.some(({ isNew }) => isNew);
      const kind = removal?.kind ?? (`removed-${change.kind}` as const);
      return { outdated: [...here, ...inside], added: userHasIt ? { ...empty, kind } : undefined };
    }

    // A new file takes the place of a removed one. A new folder lacks what the removed one had.
    const isFile = change.type === 'write' || change.kind === 'file';
    const outdated = here.filter(
      (save) => !isRemoval(save) || (isFile && save.kind === 'removed-file'),
    );
    const isNew = outdated.length ? outdated.every((save) => save.isNew) : change.type === 'create';
    if (change.type === 'write')
      return { outdated, added: { ...empty, content: change.content, isNew } };
    return { outdated, added: { ...empty, kind: isFile ? undefined : 'directory', isNew } };
  };

// A script that knows only format 1 may be on the same page. Its handles save through this.

import { type Change, isDirectory, isWithin } from './save.js';
import type { PageSaver } from './saver.js';

/** Given no earlier saves, it describes the change. */
type Plan = (earlier: []) => { added: Omit<Change, 'file'> };

export interface ReleasedSaver extends Pick<PageSaver, 'noteOpened' | 'heldFiles'> {
  openStream(file: string, isFirstPiece: boolean): (content: File) => Promise<void>;
  hold(file: string, plan: Plan): Promise<void>;
}

export const toReleasedSaver = (saver: PageSaver): ReleasedSaver => ({
  noteOpened: saver.noteOpened,
  heldFiles: saver.heldFiles,
  openStream(file, isFirstPiece) {
    const save = saver.openStream(file, isFirstPiece);
    return (content) => save({ file, path: content.name, content });
  },
  async hold(file, plan) {
    const change = { ...plan([]).added, file };
    if (change.kind !== 'removed-directory') return saver.save([change]);
    const inside = (await saver.lookAgain())
      .filter((save) => save.file === file && isWithin(save.path, change.path))
      .map((save): Change => {
        const kind = isDirectory(save) ? 'removed-directory' : 'removed-file';
        return { ...change, path: save.path, kind };
      });
    await saver.save([...inside, { ...change, isWhole: true }]);
  },
});

// The saves as the page and the notice get them.
import type { HeldSavesDetail, NoticeSaves } from '../../ui/plain/index.js';
import type { Actions } from './actions.js';
import type { Listed } from './listed.js';
import { flatten } from './lists.js';
import type { Row } from './rows.js';
import { baseNameOf, nameOf, type Save } from './save.js';

export interface Offer {
  /** Of the list that it was made from. */
  revision: number;
  detail: HeldSavesDetail;
  /** Absent if there are no saves. */
  notice?: NoticeSaves;
}

/** Nobody reads more, and each costs time at every save. */
const MOST_ROWS = 50;

const listsOf = (rows: Row[]): { paths: string[]; removed: string[] } => ({
  paths: flatten(rows.map(({ paths }) => paths)),
  removed: flatten(rows.map(({ removed }) => removed)),
});

const savesOf = (rows: Row[]): Listed[] => flatten(rows.map(({ saves }) => saves));

const toFile = (save: Save): File =>
  new File([save.content], baseNameOf(nameOf(save)), {
    type: save.content.type,
    lastModified: save.savedAt,
  });

export function toOffer(all: Row[], revision: number, actions: Actions): Offer {
  const held = all.filter(({ isSent }) => !isSent);
  const sent = all.filter(({ isSent }) => isSent);
  let files: File[] | undefined;
  const detail: HeldSavesDetail = {
    ...listsOf(held),
    // Made only if asked for, since there may be thousands.
    get files() {
      files ??= savesOf(held)
        .filter(({ kind }) => !kind)
        .map(toFile);
      return files;
    },
    download: () => actions.download('held'),
    discard: () => actions.discard(savesOf(all)),
    sent: {
      ...listsOf(sent),
      download: () => actions.download('sent'),
      forget: () => actions.forget(savesOf(sent)),
    },
  };
  if (!all.length) return { revision, detail };
  const rows = held.concat(sent).slice(0, MOST_ROWS);
  const forgetAll = (): Promise<void> => actions.forget(savesOf(all));
  return { revision, detail, notice: { detail, rows, more: all.length - rows.length, forgetAll } };
}

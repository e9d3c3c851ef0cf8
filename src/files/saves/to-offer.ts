// The saves as the page and the notice get them.
import type { HeldSavesDetail, NoticeRow, NoticeSaves } from '../../ui/plain/index.js';
import { type Actions, downloadKeyOf } from './actions.js';
import type { Listed } from './held-saves.js';
import { groupBy } from './lists.js';
import { toDelete, toName, zipNameOf } from './rules/difference.js';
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

const listsOf = (saves: Save[]): { paths: string[]; removed: string[] } => ({
  paths: toName(saves).map(nameOf),
  removed: toDelete(saves).map(nameOf),
});

const toFile = (save: Save): File =>
  new File([save.content], baseNameOf(nameOf(save)), {
    type: save.content.type,
    lastModified: save.savedAt,
  });

function toRow(saves: Listed[]): NoticeRow {
  const { folder, sent, isNew, savedAt } = saves[saves.length - 1] as Listed;
  return {
    ...listsOf(saves),
    folder,
    savedAt,
    isNew,
    isSent: !!sent,
    zip: sent?.isZipped ? zipNameOf(folder) : undefined,
    apart: saves.filter(({ apartAs }) => apartAs).map(nameOf),
    isStale: saves.some((save) => save.sent && save.sent.as !== nameOf(save)),
    isCarried: saves.some(({ page }) => page.isCarried),
    isUnstored: saves.some(({ page }) => page.isUnstored),
    copiedAt: saves.find(({ copiedAt }) => copiedAt)?.copiedAt,
  };
}

export function toOffer(all: Listed[], revision: number, actions: Actions): Offer {
  const held = all.filter((save) => !save.sent);
  const sent = all.filter((save) => save.sent);
  let files: File[] | undefined;
  const detail: HeldSavesDetail = {
    ...listsOf(held),
    // Made only if asked for, since there may be thousands.
    get files() {
      files ??= held.filter(({ kind }) => !kind).map(toFile);
      return files;
    },
    download: () => actions.download('held'),
    discard: () => actions.discard(all),
    sent: {
      ...listsOf(sent),
      download: () => actions.download('sent'),
      forget: () => actions.forget(sent),
    },
  };
  if (!all.length) return { revision, detail };
  const groups = [...groupBy(held, downloadKeyOf), ...groupBy(sent, downloadKeyOf)];
  const rows = groups.slice(0, MOST_ROWS).map(toRow);
  const more = groups.length - rows.length;
  return { revision, detail, notice: { detail, rows, more, forgetAll: () => actions.forget(all) } };
}

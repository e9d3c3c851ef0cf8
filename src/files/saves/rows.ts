// Sorts the saves into the rows of the notice. A save that comes or goes touches only its own row,
// and none of the other saves in it, since a folder may have thousands.
import type { NoticeRow } from '../../ui/plain/index.js';
import type { Listed } from './listed.js';
import { removalsIn, toAdd } from './rules/difference.js';
import { caseless, downloadKeyOf, isRemoval, nameOf } from './save.js';

export interface Row extends NoticeRow {
  /** The oldest first. */
  saves: Listed[];
}

/** A save must not change while it is in here. */
export interface Rows {
  add(save: Listed): void;
  delete(save: Listed): void;
  list(): Row[];
}

const SORTS = {
  all: () => true,
  removals: isRemoval,
  zipped: ({ sent }) => sent?.zip,
  unzipped: ({ sent, kind }) => sent && !sent.zip && !kind,
  twin: ({ mayReplace, apartAs, kind }) => mayReplace === 'twin' && !apartAs && !kind,
  unseen: ({ mayReplace, apartAs }) => mayReplace === 'unseen' && !apartAs,
  apart: ({ apartAs }) => apartAs,
  stale: (save) => save.sent && save.sent.as !== nameOf(save),
  carried: ({ page }) => page.isCarried,
  unstored: ({ page }) => page.isUnstored,
  fromCopy: ({ copiedAt }) => copiedAt,
  written: ({ kind }) => !kind,
} satisfies Record<string, (save: Listed) => unknown>;

type Sort = keyof typeof SORTS;

/** For each sort, its saves and their names. `row` is there until they change. */
type Group = Partial<Record<Sort, Map<Listed, string>>> & { row?: Row };

const keyOf = (save: Listed): string => `${!save.sent} ${downloadKeyOf(save)}`;

const sortsOf = (save: Listed): Sort[] =>
  (Object.keys(SORTS) as Sort[]).filter((sort) => SORTS[sort](save));

function toRow(group: Group): Row {
  const savesIn = (sort: Sort): Listed[] => Array.from(group[sort]?.keys() ?? []);
  const namesIn = (sort: Sort): string[] => Array.from(group[sort]?.values() ?? []);
  const saves = savesIn('all');
  const { folder, sent, isNew, savedAt } = saves[saves.length - 1] as Listed;
  const { toDelete, withTwin, respelled } = removalsIn(group.removals?.size ? saves : []);
  // Its twin was only its old spelling.
  const gone = new Set(group.twin?.size ? namesIn('removals').map(caseless) : []);
  return {
    saves,
    // New folders are named only where nothing else would be.
    paths: group.written?.size ? namesIn('written') : toAdd(saves).map(nameOf),
    removed: toDelete,
    removedTwins: withTwin,
    respelled,
    twins: namesIn('twin').filter((name) => !gone.has(caseless(name))),
    unseen: namesIn('unseen'),
    apart: namesIn('apart'),
    folder,
    savedAt,
    isNew,
    isSent: !!sent,
    zips: [...new Set(savesIn('zipped').map((save) => save.sent?.zip as string))],
    unzipped: namesIn('unzipped'),
    isStale: !!group.stale?.size,
    isCarried: !!group.carried?.size,
    isUnstored: !!group.unstored?.size,
    copiedAt: group.fromCopy?.keys().next().value?.copiedAt,
  };
}

export function createRows(oldestFirst: Listed[]): Rows {
  const groups = new Map<string, Group>();

  function change(save: Listed, edit: (names: Map<Listed, string>) => void): void {
    const group: Group = { ...groups.get(keyOf(save)), row: undefined };
    for (const sort of sortsOf(save)) {
      group[sort] ??= new Map();
      edit(group[sort]);
    }
    if (group.all?.size) groups.set(keyOf(save), group);
    else groups.delete(keyOf(save));
  }
  const add = (save: Listed): void => change(save, (names) => names.set(save, nameOf(save)));

  oldestFirst.forEach(add);
  return {
    add,
    delete: (save) => change(save, (names) => names.delete(save)),
    list: () =>
      Array.from(groups.values(), (group) => {
        group.row ??= toRow(group);
        return group.row;
      }),
  };
}

// What the notice says of a row: what is where, and what to do next.
import type { NoticeRow } from './held-content.js';
import type { HELD_TEXT } from './text.js';

export type TextId = keyof typeof HELD_TEXT;

export interface Words {
  text(id: TextId, values?: Record<string, unknown>): string;
  /** Names them, up to `most`. */
  list(names: string[], most?: number): string;
  date(time: number): string;
}

/** For a list that only has to give an idea. */
const MOST_NAMES = 200;
/** For a list that the user works through by hand. */
const ALL = Number.POSITIVE_INFINITY;

function heldId({ folder, isNew }: NoticeRow): TextId {
  if (folder !== undefined) return 'heldInFolder';
  return isNew ? 'heldNew' : 'held';
}

function sentId({ folder, isNew, apart }: NoticeRow): TextId {
  if (folder !== undefined) return 'sentForFolder';
  return isNew || apart.length ? 'sentNew' : 'sent';
}

/** `isFinal` is for held removals that the user is to act on now, since there is nothing to download. */
export function sentencesOf(
  row: NoticeRow,
  isFinal: boolean,
  { text, list, date }: Words,
): string[] {
  const { paths, removed, apart, isSent, isStale, copiedAt } = row;
  const folder = row.folder ? text('folder', { name: list([row.folder]) }) : text('someFolder');
  const say = (id: TextId, names: string[], most?: number): string[] =>
    names.length ? [text(id, { names: list(names, most), folder })] : [];
  const plain = apart.length ? paths.filter((path) => !apart.includes(path)) : paths;
  const plainlyRemoved = removed.filter((path) => !row.removedTwins.includes(path));
  const deleteTwins = say('toDeleteTwin', row.removedTwins, ALL);
  const downloads = isStale
    ? say('sentStale', paths)
    : [
        ...row.zips.map((zip) => text('sentZip', { names: list([zip]), folder })),
        ...say(sentId(row), row.unzipped),
      ];
  const where = isSent
    ? [
        // A file may be in the way of a folder.
        ...say(paths.length ? 'toDeleteFirst' : 'toDelete', plainlyRemoved, ALL),
        ...downloads,
        ...deleteTwins,
        ...say('respelled', row.respelled, ALL),
      ]
    : [
        ...say(heldId(row), plain),
        ...(isFinal
          ? [...say('toDelete', plainlyRemoved, ALL), ...deleteTwins]
          : say('removed', removed, MOST_NAMES)),
      ];
  return [
    ...where,
    ...say('mayReplaceTwin', row.twins, MOST_NAMES),
    ...say('mayReplaceUnseen', row.unseen, MOST_NAMES),
    ...say('apart', isStale ? [] : apart),
    ...(row.isCarried ? [text('carriedOn')] : []),
    ...(copiedAt && paths.length ? [text('fromCopy', { date: date(copiedAt) })] : []),
    ...(row.isUnstored ? [text('unstored')] : []),
  ];
}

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

/** Until Download, the list only has to give an idea. After it, the user deletes each by hand. */
const MOST_REMOVED_NAMES = 200;

function heldId({ folder, isNew }: NoticeRow): TextId {
  if (folder !== undefined) return 'heldInFolder';
  return isNew ? 'heldNew' : 'held';
}

function sentId({ folder, isNew, isStale, zip, apart }: NoticeRow): TextId {
  if (isStale) return 'sentStale';
  if (zip) return 'sentZip';
  if (folder !== undefined) return 'sentForFolder';
  return isNew || apart.length ? 'sentNew' : 'sent';
}

/** `isFinal` is for held removals that the user is to act on now, since there is nothing to download. */
export function sentencesOf(
  row: NoticeRow,
  isFinal: boolean,
  { text, list, date }: Words,
): string[] {
  const { paths, removed, apart, isSent, isStale, zip, copiedAt } = row;
  const folder = row.folder ? text('folder', { name: list([row.folder]) }) : text('someFolder');
  const say = (id: TextId, names: string[], most?: number): string[] =>
    names.length ? [text(id, { names: list(names, most), folder })] : [];
  const plain = apart.length ? paths.filter((path) => !apart.includes(path)) : paths;
  const where = isSent
    ? [
        ...say('toDelete', removed, Number.POSITIVE_INFINITY),
        ...say(sentId(row), paths.length && zip && !isStale ? [zip] : paths),
      ]
    : [
        ...say(heldId(row), plain),
        ...(isFinal
          ? say('toDelete', removed, Number.POSITIVE_INFINITY)
          : say('removed', removed, MOST_REMOVED_NAMES)),
      ];
  return [
    ...where,
    ...say('apart', isStale ? [] : apart),
    ...(row.isCarried ? [text('carriedOn')] : []),
    ...(copiedAt && paths.length ? [text('fromCopy', { date: date(copiedAt) })] : []),
    ...(row.isUnstored ? [text('unstored')] : []),
  ];
}

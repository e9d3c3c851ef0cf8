// Rule 3: picking it again carries on, unless the user's file has changed.
import { ABSENT, DIRECTORY, digestsOf, haveSameBytes, mayBeDigestOf, stampOf } from '../marks.js';
import { isRemoval, type Save } from '../save.js';

/** What the user has in a save's place. */
export type OnDisk = File | typeof DIRECTORY | typeof ABSENT;

/**
 * - `arrived`: the user has just what was saved.
 * - `newer`: the user has what the save began from.
 * - `apart`: the user has something else.
 */
export type Standing = 'arrived' | 'newer' | 'apart';

export async function hasAnyMark(disk: OnDisk, marks: string[]): Promise<boolean> {
  if (typeof disk === 'string') return marks.includes(disk);
  if (marks.includes(stampOf(disk))) return true;
  if (!marks.some((mark) => mayBeDigestOf(disk, mark))) return false;
  return (await digestsOf(disk)).some((digest) => marks.includes(digest));
}

async function hasArrived(save: Save, disk: OnDisk): Promise<boolean> {
  if (save.kind) return disk === (isRemoval(save) ? ABSENT : DIRECTORY);
  return typeof disk !== 'string' && haveSameBytes(save.content, disk);
}

export async function standingOf(save: Save, disk: OnDisk): Promise<Standing> {
  if (await hasArrived(save, disk)) return 'arrived';
  return (await hasAnyMark(disk, save.marks)) ? 'newer' : 'apart';
}

export interface Judged<Each extends Save> {
  save: Each;
  standing: Standing;
}

export interface Outcome<Each extends Save> {
  /** What the page reads in place of the user's file. */
  carried?: Each;
  /** In a folder, the paths that differ from that of `carried` only in letter case. */
  twins?: string[];
  arrived: Each[];
  apart: Each[];
}

/** For the saves with one name, the oldest first. One that is older than what arrived is not carried on. */
export function outcomeOf<Each extends Save>(judged: Judged<Each>[]): Outcome<Each> {
  const latest = judged.filter(({ standing }) => standing !== 'apart').pop();
  const carried = latest?.standing === 'newer' ? latest.save : undefined;
  const arrived = judged.filter(({ standing }) => standing === 'arrived').map(({ save }) => save);
  const apart = judged
    .map(({ save }) => save)
    .filter((save) => save !== carried && !arrived.includes(save));
  return { carried, arrived, apart };
}

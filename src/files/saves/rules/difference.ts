// What a user must do to a folder to make it what the page sees: delete some paths, then add the others.
import {
  caseless,
  isDirectory,
  isRemoval,
  nameOf,
  type Place,
  parentOf,
  type Save,
} from '../save.js';

/** Words, with one dot or space between them. A browser may change any other name as it downloads. */
const PLAIN_NAME = /^[\w\xc0-\u1fff\u3040-\ud7a3(),+-]+([ .][\w\xc0-\u1fff\u3040-\ud7a3(),+-]+)*$/;
/** It also changes a long name, and one that means something to the system. */
const SPECIAL_NAME = /.{80}|\.(lnk|url|scf|local|desktop)$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

export interface Removals {
  toDelete: string[];
  /** Those of `toDelete` that differ only in letter case from a path that stays. */
  withTwin: string[];
  /** What was added in place of a removed path that differs only in letter case. */
  respelled: string[];
}

export const toAdd = (saves: Save[]): Save[] => saves.filter((save) => !isRemoval(save));

/** A removed folder stands for all that it had. */
function outermost(removals: Save[]): Save[] {
  const folders = new Set(removals.filter(isDirectory).map(({ path }) => path));
  return removals.filter(({ path }) => !folders.has(parentOf(path)));
}

const keyOf = (path: string, isFolder: boolean): string => caseless(path) + (isFolder ? '/' : '');

/** By `keyOf`, each path that unpacking these makes, with the folders on the way. */
function unpackedPaths(added: Save[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const save of added) {
    paths.set(keyOf(nameOf(save), isDirectory(save)), nameOf(save));
    for (let path = parentOf(save.path); path; path = parentOf(path))
      paths.set(keyOf(path, true), path);
  }
  return paths;
}

/** For the saves of one folder, the oldest first. On Windows and macOS, deleting `plan.md` would delete the new `Plan.md`. */
export function removalsIn(saves: Save[]): Removals {
  const unpacked = unpackedPaths(toAdd(saves));
  function successorOf(save: Save): string | undefined {
    // A file must make way for a folder, and a folder for a file.
    const mustGo = save.isWhole || unpacked.has(keyOf(save.path, !isDirectory(save)));
    return mustGo ? undefined : unpacked.get(keyOf(save.path, isDirectory(save)));
  }
  const removals = saves.filter(isRemoval);
  const respelled = removals.filter((save) => (successorOf(save) ?? save.path) !== save.path);
  const toDelete = outermost(removals.filter((save) => !successorOf(save)));
  // The twin may have been removed since.
  const latest = new Map(removals.map((save) => [caseless(save.path), save]));
  return {
    toDelete: toDelete.map(nameOf),
    withTwin: toDelete.filter(({ path }) => latest.get(caseless(path))?.mayReplace).map(nameOf),
    respelled: outermost(respelled).map(successorOf) as string[],
  };
}

const keepsItsName = ({ kind, path }: Place): boolean =>
  !kind && PLAIN_NAME.test(path) && !SPECIAL_NAME.test(path);

/** One file at the top of a folder downloads as itself, if it will arrive under its name. */
export const needsZip = (added: Place[]): boolean =>
  added.length > 1 || added.some((each) => each.folder !== undefined && !keepsItsName(each));

// What a file that the app writes may land on, when the user unpacks it.
// A page cannot know whether the user's disk tells `readme.md` from `README.md`.
// So the notice must be right for both kinds of disk:
// - `plan.md` renamed to `Plan.md`: nothing to delete. A user who then has both keeps the new one.
// - `readme.md` made beside `README.md`: it may replace a file.
// - `Docs` removed and `docs` left: delete it only if there are both.
// - A dotfile in WebKit, or a skipped file: it may replace a file that the app could not see.
import { isWebKit } from '../../core/index.js';
import { flatten, groupBy } from '../saves/lists.js';
import { type Change, caseless } from '../saves/save.js';

type Path = string[];

export interface Searched {
  /** None if there is no folder at this path. */
  namesIn(path: Path): Promise<string[]>;
  has(path: Path): Promise<boolean>;
}

/** The other paths that differ from this one only in letter case. Ask it of each file that is made. */
export type TwinsOf = (path: Path) => Promise<string[]>;

/** By `caseless`, each name that a folder has or has had. */
type Spellings = Map<string, string[]>;

const toSpellings = (names: string[]): Spellings =>
  new Map(groupBy(names, caseless).map((group) => [caseless(group[0] as string), group]));

/** WebKit leaves these out of a folder that was picked or dropped. */
const isHiddenByBrowser = (path: Path): boolean =>
  path.some((name) => name.startsWith('.')) && isWebKit();

/** It lists each folder only once, since an app may write thousands of files into it. */
export function createTwinSearch({ namesIn, has }: Searched): TwinsOf {
  const folders = new Map<string, Promise<Spellings>>();

  async function waysToSpell(parent: Path, name: string): Promise<Path[]> {
    const listing =
      folders.get(parent.join('/')) ??
      namesIn(parent)
        .catch(() => [])
        .then(toSpellings);
    folders.set(parent.join('/'), listing);
    const spellings = await listing;
    const names = [...new Set([name, ...(spellings.get(caseless(name)) ?? [])])];
    spellings.set(caseless(name), names);
    return names.map((each) => [...parent, each]);
  }

  return async (path) => {
    let paths: Path[] = [[]];
    for (const name of path)
      paths = flatten(await Promise.all(paths.map((parent) => waysToSpell(parent, name))));
    const twins: string[] = [];
    // The first is the path itself.
    for (const other of paths.slice(1)) if (await has(other)) twins.push(other.join('/'));
    return twins;
  };
}

export async function mayReplace(path: Path, twinsOf: TwinsOf): Promise<Change['mayReplace']> {
  if (isHiddenByBrowser(path)) return 'unseen';
  return (await twinsOf(path)).length ? 'twin' : undefined;
}

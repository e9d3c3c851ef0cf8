// A page cannot know whether the user's disk tells `readme.md` from `README.md`.
import { flatten, groupBy } from '../saves/lists.js';
import { caseless } from '../saves/save.js';

type Path = string[];

export interface Searched {
  /** None if there is no folder at this path. */
  namesIn(path: Path): Promise<string[]>;
  isFile(path: Path): Promise<boolean>;
}

/** Whether another file has this path, but for letter case. Ask it of each file that is made. */
export type HasTwin = (path: Path) => Promise<boolean>;

/** By `caseless`, each name that a folder has or has had. */
type Spellings = Map<string, string[]>;

const toSpellings = (names: string[]): Spellings =>
  new Map(groupBy(names, caseless).map((group) => [caseless(group[0] as string), group]));

/** It lists each folder only once, since an app may write thousands of files into it. */
export function createTwinSearch({ namesIn, isFile }: Searched): HasTwin {
  const folders = new Map<string, Promise<Spellings>>();

  async function waysToSpell(parent: Path, name: string): Promise<Path[]> {
    const listing = folders.get(parent.join('/')) ?? namesIn(parent).then(toSpellings);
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
    const [_itself, ...others] = paths;
    return (await Promise.all(others.map(isFile))).includes(true);
  };
}

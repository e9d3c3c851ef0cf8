// Rule 2: a save replaces only the version that its page had read. Any other stays beside it.
import { flatten, groupBy } from '../lists.js';
import { type Change, isDirectory, isRemoval, landingOf, parentOf, type Save } from '../save.js';

/** A user who has downloaded more versions than this is taken to have one of the latest. */
const MOST_MARKS = 20;

/** Of the saves with a change's name. Those without content have nothing to lose. */
export const replacedBy = <Each extends Save>(
  change: Change,
  namesakes: Each[],
  read?: Each,
): Each[] => [
  ...namesakes.filter((save) => save.kind && save.file === change.file && save !== read),
  ...(read ? [read] : []),
];

export interface Parent {
  save: Save;
  /** It is in a download, so the user may have it. */
  hasLeft: boolean;
}

/** What a change takes over from the save that it replaces. Nothing is saved if they cancel out. */
export async function lineageOf(
  change: Change,
  parent?: Parent,
): Promise<Pick<Save, 'isNew' | 'marks'> | undefined> {
  const isNew = parent ? parent.save.isNew && !parent.hasLeft : change.isNew;
  if (isNew && isRemoval(change)) return undefined;
  // The user can act on a removal without any download.
  const mayBeOnDisk = !parent || parent.hasLeft || isRemoval(parent.save);
  const earlier = (mayBeOnDisk && (await change.earlierMarks?.())) || [];
  const marks = new Set([...earlier, ...(parent?.save.marks ?? [])]);
  return { isNew, marks: [...marks].slice(0, MOST_MARKS) };
}

/** Of saves with one name, the oldest first: those that a later one would land on. */
export function overtaken<Each extends Save>(namesakes: Each[]): Each[] {
  const named = namesakes.filter(({ apartAs }) => !apartAs);
  // A removal in one folder says nothing about another folder of that name.
  const meet = (one: Save, other: Save): boolean =>
    one.file === other.file || (!one.kind && !other.kind);
  return named.filter((save, index) => named.slice(index + 1).some((later) => meet(save, later)));
}

/** Two tabs can disagree: one has a folder where the other has a file, or has removed the folder. */
function inTheWayOfFolders<Each extends Save>(saves: Each[]): Each[] {
  const needed = new Set<string>();
  for (const save of saves.filter((each) => !isRemoval(each))) {
    for (
      let path = isDirectory(save) ? save.path : parentOf(save.path);
      path;
      path = parentOf(path)
    )
      needed.add(`${save.file}/${path}`);
  }
  const isInTheWay = ({ kind, apartAs, isWhole }: Save): boolean =>
    kind ? kind === 'removed-directory' && !isWhole : !apartAs;
  return saves.filter((save) => isInTheWay(save) && needed.has(`${save.file}/${save.path}`));
}

/** Of all the saves, the oldest first: those that must give up their name. */
export const allOvertaken = <Each extends Save>(saves: Each[]): Each[] => [
  ...new Set([...inTheWayOfFolders(saves), ...flatten(groupBy(saves, landingOf).map(overtaken))]),
];

/** Such as `notes (2027-01-31 14.05.09).md`, in local time. None of `others` has this name. */
export function datedName({ path, savedAt }: Save, others: Save[]): string {
  for (let time = savedAt; ; time += 1000) {
    const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
    const date = local.toISOString().slice(0, 19).replace('T', ' ').replace(/:/g, '.');
    const name = path.replace(/([^/])(\.[^./]+)?$/, `$1 (${date})$2`);
    if (!others.some(({ apartAs }) => apartAs === name)) return name;
  }
}

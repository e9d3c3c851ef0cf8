import { expectArgument } from '../../../polyfills/index.js';
import { keepers } from '../handles/keepers.js';

/** `true` copies all that the user opens. `skip` has whole names, and endings that start with a dot. */
export type KeepFiles = boolean | { skip?: string[] };

export function skipOf(keepFiles: KeepFiles | undefined): string[] {
  const { skip = [] } = Object(keepFiles);
  const isValid = Array.isArray(skip) && skip.every((each) => typeof each === 'string');
  expectArgument(isValid, 'keepFiles.skip', 'a list of names');
  return skip;
}

/** An ending matches in any letter case, since cameras write `.MP4`. */
const matches = (name: string, entry: string): boolean =>
  entry.startsWith('.') ? name.toLowerCase().endsWith(entry.toLowerCase()) : name === entry;

/** Each `skip` applies to the whole page. */
export const isSkipped = (name: string): boolean =>
  [...keepers()].some(({ skip }) => skip?.some((entry) => matches(name, entry)));

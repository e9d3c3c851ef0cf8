import { expectArgument } from '../../../polyfills/index.js';

/** `true` copies all that the user opens. `skip` has whole names, and endings that start with a dot. */
export type KeepFiles = boolean | { skip?: string[] };

export function skipOf(keepFiles: KeepFiles | undefined): string[] {
  const { skip = [] } = Object(keepFiles);
  const isValid = Array.isArray(skip) && skip.every((each) => typeof each === 'string');
  expectArgument(isValid, 'keepFiles.skip', 'a list of names');
  return skip;
}

/** An ending matches in any letter case, since cameras write `.MP4`. */
export const matchesSkip = (name: string, skip: string[]): boolean =>
  skip.some((each) =>
    each.startsWith('.') ? name.toLowerCase().endsWith(each.toLowerCase()) : name === each,
  );

import { type PageSaving, showNotice } from '../saves/page-saving.js';
import { warn } from '../warnings.js';
import { MOST_KEPT_BYTES, MOST_KEPT_FILES } from './kept-index.js';

/** The app may store their handles, and the user must not count on those. */
export const tellOfNoRoom = (saving: PageSaving, names: string[]): unknown =>
  names.length && showNotice(saving, { notKept: names });

export function warnOfCap(name: string): void {
  const cap = `${MOST_KEPT_FILES} files and ${MOST_KEPT_BYTES / 2 ** 20} MiB`;
  const cure =
    'keepFiles.skip, or data-keep-skip on the tag, leaves out what the app does not need';
  warn('file-not-kept', `"${name}" is over the cap of ${cap} for all copies; ${cure}`);
}

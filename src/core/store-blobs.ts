// What every store of ours does to write the user's files.
import { inTime } from './database.js';

/** The most that is read into memory where a `Blob` cannot be stored. */
const MOST_AS_BYTES = 256 * 1024 * 1024;

export const bytesOf = (blob: Blob): Promise<ArrayBuffer> => new Response(blob).arrayBuffer();

/** WebKit's private windows store no `Blob`. https://webkit.org/b/156347 */
export function storeOrAsBytes<Result>(
  blobs: Blob[],
  store: () => Promise<Result>,
  storeBytes: () => Promise<Result>,
): Promise<Result> {
  return store().catch((error) => {
    const size = blobs.reduce((sum, blob) => sum + blob.size, 0);
    if (error?.name === 'QuotaExceededError' || size > MOST_AS_BYTES) throw error;
    return storeBytes();
  });
}

/** As `inTime`. Storage that hung may yet finish, after the files have gone another way. `undo` runs then. */
export const inTimeOrUndo = (
  writing: Promise<void>,
  extraMs: number,
  undo: () => unknown,
): Promise<void> =>
  inTime(writing, extraMs).catch((error) => {
    writing.then(undo).catch(() => {});
    throw error;
  });

import type { Data, Edit } from './commands.js';
import { createDraft } from './draft.js';
import { createFileStream } from './file-stream.js';
import { eachChunk, expectReadable } from './read-blob.js';
import { createSpool, detach } from './spool.js';

const MOST_ZEROS_AT_ONCE = 1024 * 1024;

export interface Target {
  /** The file's own queue. So the stream that was closed last wins, though a larger one takes longer. */
  inOrder(close: () => Promise<void>): Promise<void>;
  /** Gets content that has been read in full. */
  onClose(content: Blob): Promise<void>;
  onEnd?(): void;
}

/** Edits `initial`, or an empty file. */
export async function createWritable(
  initial: Blob | undefined,
  { inOrder, onClose, onEnd }: Target,
): Promise<FileSystemWritableFileStream> {
  if (initial) await expectReadable(initial);
  const draft = createDraft();
  const log = createSpool();
  let unread = initial;
  let cursor = 0;

  /** Returns where it ended. */
  async function write(position: number, data: Data): Promise<number> {
    let end = position;
    function add(bytes: Uint8Array<ArrayBuffer>): Promise<void> {
      draft.write(end, bytes.length);
      end += bytes.length;
      return log.append(bytes);
    }
    await ('size' in data ? eachChunk(data, add) : add(data));
    return end;
  }

  async function growTo(size: number): Promise<void> {
    if (unread) await write(0, unread);
    unread = undefined;
    while (draft.size() < size)
      await write(draft.size(), new Uint8Array(Math.min(size - draft.size(), MOST_ZEROS_AT_ONCE)));
  }

  async function apply(edit: Edit): Promise<void> {
    if (edit.type === 'seek') {
      cursor = edit.position;
    } else if (edit.type === 'truncate') {
      await growTo(edit.size);
      draft.truncate(edit.size);
      cursor = Math.min(cursor, edit.size);
    } else {
      const { data, position = cursor } = edit;
      await growTo(position);
      cursor = await write(position, data);
    }
  }

  async function close(): Promise<void> {
    await growTo(0);
    const written = await log.finish();
    const isAsWritten = draft.pieces.length <= 1 && draft.size() === written.size;
    const parts = draft.pieces.map(({ offset, size }) => written.slice(offset, offset + size));
    // Firefox takes a blob of several parts into memory to download it.
    await onClose(isAsWritten ? written : await detach(new Blob(parts)));
  }

  return createFileStream({
    apply,
    close: (applied) => inOrder(() => applied.then(close)),
    onEnd() {
      log.abort();
      onEnd?.();
    },
  });
}

type Data = Blob | Uint8Array<ArrayBuffer>;

/** `size` bytes of `data`, from `offset` in it, that stand at `start` in the file. */
interface Piece {
  start: number;
  size: number;
  data: Data;
  offset: number;
}

/** A file that is being edited. It is kept in pieces, so that a write costs the same however many came before. */
export interface Draft {
  size(): number;
  /** Returns how many bytes it wrote. */
  write(position: number, data: BlobPart): number;
  resize(size: number): void;
  toBlob(): Blob;
}

/** Making a blob is a call to another process. That is worth it only for data that may be too much for memory. */
const SMALLEST_BLOB = 64 * 1024;

const sizeOf = (data: Data): number => ('size' in data ? data.size : data.length);

/** A copy, since the caller may reuse its buffer. */
function toData(part: BlobPart): Data {
  if (typeof part === 'object' && 'size' in part) return part;
  let bytes: Uint8Array<ArrayBuffer>;
  if (typeof part !== 'object') bytes = new TextEncoder().encode(part);
  else if (ArrayBuffer.isView(part))
    bytes = new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
  else bytes = new Uint8Array(part);
  return bytes.length < SMALLEST_BLOB ? bytes.slice() : new Blob([bytes]);
}

export function createDraft(initial: Blob): Draft {
  /** In order, without gaps, and none empty. */
  const pieces: Piece[] = [];
  let size = 0;

  /** Makes a piece start at `position`, and returns its index. */
  function cutAt(position: number): number {
    if (position >= size) return pieces.length;
    let [low, high] = [0, pieces.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((pieces[middle] as Piece).start <= position) low = middle;
      else high = middle;
    }
    const head = pieces[low] as Piece;
    const kept = position - head.start;
    if (!kept) return low;
    pieces.splice(low + 1, 0, {
      start: position,
      size: head.size - kept,
      data: head.data,
      offset: head.offset + kept,
    });
    head.size = kept;
    return low + 1;
  }

  function write(position: number, part: BlobPart): number {
    if (position > size) write(size, new Uint8Array(position - size));
    const data = toData(part);
    const piece = { start: position, size: sizeOf(data), data, offset: 0 };
    if (!piece.size) return 0;
    const first = cutAt(position);
    pieces.splice(first, cutAt(position + piece.size) - first, piece);
    size = Math.max(size, position + piece.size);
    return piece.size;
  }

  write(0, initial);
  return {
    size: () => size,
    write,
    resize(next) {
      write(next, '');
      pieces.length = cutAt(next);
      size = next;
    },
    toBlob: () =>
      new Blob(
        pieces.map(({ data, offset, size }) =>
          size === sizeOf(data) ? data : data.slice(offset, offset + size),
        ),
      ),
  };
}

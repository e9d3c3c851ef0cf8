interface Piece {
  start: number;
  blob: Blob;
}

/** A file that is being edited. It is kept in pieces, so that a write costs the same however many came before. */
export interface Draft {
  size(): number;
  write(position: number, data: Blob): void;
  resize(size: number): void;
  toBlob(): Blob;
}

export function createDraft(initial: Blob): Draft {
  /** In order, without gaps, and none empty. */
  const pieces: Piece[] = [];
  let size = 0;

  function append(blob: Blob): void {
    if (blob.size) pieces.push({ start: size, blob });
    size += blob.size;
  }

  /** Makes a piece start at `position`, and returns its index. */
  function cutAt(position: number): number {
    if (position >= size) return pieces.length;
    let [low, high] = [0, pieces.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((pieces[middle] as Piece).start <= position) low = middle;
      else high = middle;
    }
    const { start, blob } = pieces[low] as Piece;
    if (start === position) return low;
    const head = { start, blob: blob.slice(0, position - start) };
    pieces.splice(low, 1, head, { start: position, blob: blob.slice(position - start) });
    return low + 1;
  }

  function resize(next: number): void {
    if (next > size) append(new Blob([new Uint8Array(next - size)]));
    pieces.length = cutAt(next);
    size = next;
  }

  append(initial);
  return {
    size: () => size,
    resize,
    write(position, data) {
      if (position > size) resize(position);
      if (!data.size) return;
      const first = cutAt(position);
      const count = cutAt(position + data.size) - first;
      pieces.splice(first, count, { start: position, blob: data });
      size = Math.max(size, position + data.size);
    },
    toBlob: () => new Blob(pieces.map(({ blob }) => blob)),
  };
}

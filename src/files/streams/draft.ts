/** `size` bytes of the log, from `offset` in it, that stand at `start` in the file. */
export interface Piece {
  start: number;
  size: number;
  offset: number;
}

/**
 * Where the bytes of a file that is being edited are, in a log of all that was written to it. So a
 * write costs the same however many came before.
 */
export interface Draft {
  size(): number;
  /** The log's next `count` bytes go to `position`, which is at most `size()`. */
  write(position: number, count: number): void;
  /** To at most `size()`. */
  truncate(size: number): void;
  /** In order, without gaps, and none empty. */
  pieces: Piece[];
}

export function createDraft(): Draft {
  const pieces: Piece[] = [];
  let size = 0;
  let logged = 0;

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
      offset: head.offset + kept,
    });
    head.size = kept;
    return low + 1;
  }

  return {
    pieces,
    size: () => size,
    write(position, count) {
      if (!count) return;
      const first = cutAt(position);
      pieces.splice(first, cutAt(position + count) - first);
      const before = pieces[first - 1];
      if (before && before.offset + before.size === logged) before.size += count;
      else pieces.splice(first, 0, { start: position, size: count, offset: logged });
      logged += count;
      size = Math.max(size, position + count);
    },
    truncate(next) {
      pieces.length = cutAt(next);
      size = next;
    },
  };
}

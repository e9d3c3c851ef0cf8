// Keeps many small saves out of memory. Firefox gives only a large blob a temporary file, so they share one.
// Storage has them too, but the page must not lose them when that is cleared.
import { eachChunk } from '../streams/read-blob.js';
import { SMALLEST_ON_DISK, spooled } from '../streams/spool.js';
import type { Save } from './save.js';

/** Each temporary file stays open, so there must not be thousands. */
const BYTES_PER_SPILL = 8 * 1024 * 1024;

export interface Spill {
  /** Its `content` may later become another blob, with the same bytes. */
  add(save: Save): void;
  delete(save: Save): void;
}

async function moveToOneBlob(saves: Save[]): Promise<void> {
  const joined = await spooled(async (append) => {
    for (const { content } of saves) await eachChunk(content, append);
  });
  let start = 0;
  for (const save of saves) {
    const { size, type } = save.content;
    save.content = joined.slice(start, start + size, type);
    start += size;
  }
}

export function createSpill(): Spill {
  const inMemory = new Set<Save>();
  let bytes = 0;
  return {
    add(save) {
      const { size } = save.content;
      if (!size || size >= SMALLEST_ON_DISK || inMemory.has(save)) return;
      inMemory.add(save);
      bytes += size;
      if (bytes < BYTES_PER_SPILL) return;
      // If the disk is full, they stay where they are.
      moveToOneBlob([...inMemory]).catch(() => {});
      inMemory.clear();
      bytes = 0;
    },
    delete(save) {
      if (inMemory.delete(save)) bytes -= save.content.size;
    },
  };
}

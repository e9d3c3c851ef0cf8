import { Zip, ZipPassThrough } from 'fflate/browser';
import { eachChunk } from '../streams/read-blob.js';
import { spooled } from '../streams/spool.js';
import { entryNames } from './zip-names.js';

export interface ZipEntry {
  path: string;
  /** Absent for a folder. */
  content?: Blob;
}

// What the format can count without ZIP64, which fflate does not write. The highest value of each
// field means "see ZIP64".
const MOST_ENTRIES = 0xffff - 1;
const MOST_BYTES = 0xffffffff - 1;
/** An entry's two headers and its trailer, which with the end record are well within this. */
const BYTES_PER_ENTRY = 120;
const MOST_BYTES_PER_CHARACTER = 3;

function expectToFit(entries: ZipEntry[], names: string[]): void {
  const nameBytes = names.join('').length * MOST_BYTES_PER_CHARACTER;
  const bytes = entries.reduce(
    (sum, { content }) => sum + BYTES_PER_ENTRY + (content?.size ?? 0),
    2 * nameBytes,
  );
  if (entries.length > MOST_ENTRIES || bytes > MOST_BYTES) {
    throw new RangeError(
      'One ZIP file holds at most 65,534 entries and 4 GiB. The changes are still held.',
    );
  }
}

/** Without compression, since it is unpacked on the same machine. Throws a `RangeError` for what does not fit. */
export async function createZip(entries: ZipEntry[]): Promise<Blob> {
  const names = entryNames(entries.map(({ path }) => path));
  expectToFit(entries, names);
  return spooled(async (append) => {
    const made: Uint8Array<ArrayBuffer>[] = [];
    const zip = new Zip((error, bytes) => {
      if (error) throw error;
      made.push(bytes as Uint8Array<ArrayBuffer>);
    });
    async function flush(): Promise<void> {
      for (const bytes of made.splice(0)) await append(bytes);
    }
    for (const [index, { content }] of entries.entries()) {
      const entry = new ZipPassThrough(names[index] + (content ? '' : '/'));
      zip.add(entry);
      if (content) {
        await eachChunk(content, (bytes) => {
          entry.push(bytes);
          return flush();
        });
      }
      entry.push(new Uint8Array(), true);
    }
    zip.end();
    await flush();
  });
}

// Writes a ZIP file without compression, since it is unpacked on the same machine.
// https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT
//
// Each local header has its entry's CRC and size. A library that streams puts those after the content,
// which 7-Zip and Java refuse for such entries. One that does not stream needs all of it in memory.
import { joinBytes } from '../../core/index.js';
import { eachChunk } from '../streams/read-blob.js';
import { spooled } from '../streams/spool.js';

type Bytes = Uint8Array<ArrayBuffer>;

export interface ZipEntry {
  name: string;
  /** Absent for a folder. */
  content?: Blob;
}

// What the format can count without ZIP64. The highest value of each field means "see ZIP64".
const MOST_ENTRIES = 0xffff - 1;
const MOST_BYTES = 0xffffffff - 1;
/** An entry's two headers, which with the end record are within this. */
const BYTES_PER_ENTRY = 100;
const MOST_BYTES_PER_CHARACTER = 3;

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END_RECORD = 0x06054b50;
const VERSION = 20;
/** For any other system, Debian's `unzip` reads a name in a code page of DOS. */
const MADE_BY_UNIX = (3 << 8) | VERSION;
const NAME_IS_UTF8 = 1 << 11;
const STORED = 0;
const FILE_ATTRIBUTES = 0o100644 << 16;
const FOLDER_ATTRIBUTES = (0o40755 << 16) | 0x10;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

async function crcOf(content: Blob): Promise<number> {
  let soFar = -1;
  await eachChunk(content, (bytes) => {
    let crc = soFar;
    for (let index = 0; index < bytes.length; index++)
      crc = (CRC_TABLE[(crc ^ (bytes[index] as number)) & 0xff] as number) ^ (crc >>> 8);
    soFar = crc;
  });
  return ~soFar;
}

const u16 = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
const u32 = (value: number): number[] => [...u16(value), ...u16(value >>> 16)];
const record = (...fields: number[][]): Bytes => new Uint8Array(([] as number[]).concat(...fields));

const dosTimeOf = (date: Date): number[] => [
  ...u16((date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1)),
  ...u16(((date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate()),
];

/** The entries of each ZIP file, in their order. One that is too large for any is left out. */
export function splitToFit<Entry extends ZipEntry>(entries: Entry[]): Entry[][] {
  const parts: Entry[][] = [];
  let part: Entry[] = [];
  let room = 0;
  for (const entry of entries) {
    const nameBytes = (entry.name.length + 1) * MOST_BYTES_PER_CHARACTER;
    const bytes = BYTES_PER_ENTRY + 2 * nameBytes + (entry.content?.size ?? 0);
    if (bytes > MOST_BYTES) continue;
    if (bytes > room || part.length === MOST_ENTRIES) {
      [part, room] = [[], MOST_BYTES];
      parts.push(part);
    }
    part.push(entry);
    room -= bytes;
  }
  return parts;
}

/** For one part from `splitToFit`. Rejects if some content cannot be read. */
export const createZip = (entries: ZipEntry[]): Promise<Blob> =>
  spooled(async (append) => {
    const time = dosTimeOf(new Date());
    const directory: Bytes[] = [];
    let offset = 0;
    for (const { name, content } of entries) {
      const encoded = new TextEncoder().encode(content ? name : `${name}/`);
      const size = content?.size ?? 0;
      const inBothHeaders = [
        ...[u16(VERSION), u16(NAME_IS_UTF8), u16(STORED), time],
        ...[u32(content ? await crcOf(content) : 0), u32(size), u32(size)],
        // The length of the name, and of no extra field.
        ...[u16(encoded.length), u16(0)],
      ];
      const local = joinBytes([record(u32(LOCAL_HEADER), ...inBothHeaders), encoded]);
      await append(local);
      if (content) await eachChunk(content, append);

      // No comment, the first disk, and no internal attributes.
      const unused = [u16(0), u16(0), u16(0)];
      const attributes = u32(content ? FILE_ATTRIBUTES : FOLDER_ATTRIBUTES);
      const central = [u32(CENTRAL_HEADER), u16(MADE_BY_UNIX), ...inBothHeaders, ...unused];
      directory.push(record(...central, attributes, u32(offset)), encoded);
      offset += local.length + size;
    }
    const listing = joinBytes(directory);
    const [disks, count, noComment] = [u32(0), u16(entries.length), u16(0)];
    const end = [u32(END_RECORD), disks, count, count, u32(listing.length), u32(offset), noComment];
    await append(joinBytes([listing, record(...end)]));
  });

// A blob can be a mere reference to a file on disk. If that file has gone, downloading the blob
// gives NUL bytes in Chromium and nothing in Firefox, and no error in either.
import { isFirefox, joinBytes } from '../../core/index.js';

type UseBytes = (bytes: Uint8Array<ArrayBuffer>) => unknown;

const CHUNK_BYTES = 4 * 1024 * 1024;

const changedOnDisk = (): DOMException =>
  new DOMException('The file has changed on disk', 'NotReadableError');

/** By FileReader, which older browsers have too. It rejects with the browser's own error. */
const readBytes = (blob: Blob): Promise<ArrayBuffer> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });

async function readRange(blob: Blob, start: number, end: number): Promise<ArrayBuffer> {
  const range = blob.slice(start, end);
  const bytes = await readBytes(range);
  if (bytes.byteLength === range.size) return bytes;
  throw changedOnDisk();
}

/** Rejects for a file that has gone. Chromium may give such a file a size of 0. */
export async function expectReadable(blob: Blob): Promise<void> {
  await (blob.size ? readRange(blob, 0, 1) : readBytes(blob));
}

/** Firefox keeps the `size` that a file had when it was picked, and cuts a slice to that. Only its stream shows more. */
async function eachChunkOfStream(file: File, use: UseBytes): Promise<void> {
  const reader = file.stream().getReader();
  // A stream fails with a TypeError, which does not say why.
  const next = (): ReturnType<typeof reader.read> =>
    reader.read().catch(() => expectReadable(file).then(() => Promise.reject(changedOnDisk())));
  const parts: Uint8Array[] = [];
  async function useParts(): Promise<void> {
    const bytes = joinBytes(parts.splice(0));
    // A file in memory comes all at once.
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
      await use(bytes.subarray(start, start + CHUNK_BYTES));
  }
  let [read, used] = [0, 0];
  for (let step = await next(); !step.done; step = await next()) {
    parts.push(step.value);
    read += step.value.length;
    if (read - used < CHUNK_BYTES) continue;
    await useParts();
    used = read;
  }
  if (read !== file.size) throw changedOnDisk();
  await useParts();
}

/** Reads a blob a part at a time. Rejects if it cannot all be read, or has more than its `size`. */
export async function eachChunk(blob: Blob, use: UseBytes): Promise<void> {
  if (!blob.size) await expectReadable(blob);
  if ('name' in blob && typeof blob.stream === 'function' && isFirefox())
    return eachChunkOfStream(blob as File, use);
  for (let start = 0; start < blob.size; start += CHUNK_BYTES)
    await use(new Uint8Array(await readRange(blob, start, start + CHUNK_BYTES)));
}

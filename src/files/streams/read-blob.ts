// A blob can be a mere reference to a file on disk. If that file has gone, downloading the blob
// gives NUL bytes in Chromium and nothing in Firefox, and no error in either.

const CHUNK_BYTES = 4 * 1024 * 1024;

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
  throw new DOMException('The file has changed on disk', 'NotReadableError');
}

/** Rejects for a file that has gone. Chromium may give such a file a size of 0. */
export async function expectReadable(blob: Blob): Promise<void> {
  await (blob.size ? readRange(blob, 0, 1) : readBytes(blob));
}

/** Reads a blob a part at a time. Rejects if it cannot all be read. */
export async function eachChunk(
  blob: Blob,
  use: (bytes: Uint8Array<ArrayBuffer>) => unknown,
): Promise<void> {
  if (!blob.size) await expectReadable(blob);
  for (let start = 0; start < blob.size; start += CHUNK_BYTES)
    await use(new Uint8Array(await readRange(blob, start, start + CHUNK_BYTES)));
}

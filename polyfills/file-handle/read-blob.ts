// A blob can be a mere reference to a file on disk. If that file has gone, downloading the blob
// gives NUL bytes in Chromium and nothing in Firefox, and no error in either.

const CHUNK_BYTES = 8 * 1024 * 1024;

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

/** The same bytes, in a blob that depends on no file. Rejects if they cannot all be read. */
export async function detach(blob: Blob): Promise<Blob> {
  const chunks: Blob[] = [];
  for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
    chunks.push(new Blob([await readRange(blob, start, start + CHUNK_BYTES)]));
  }
  return new Blob(chunks);
}

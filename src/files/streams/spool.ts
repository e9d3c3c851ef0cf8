// Collects bytes into one blob, without keeping them in memory. Firefox keeps a `new Blob()` in
// memory, but the body of a response in a temporary file. It deletes that file once nothing refers
// to the blob, so there is nothing for us to clear away, even after a crash.
import { joinBytes } from '../../core/index.js';
import { eachChunk } from './read-blob.js';

type Bytes = Uint8Array<ArrayBuffer>;

export interface Spool {
  /** Wait for each call before the next. It keeps `bytes`, so do not change them. */
  append(bytes: Bytes): Promise<void>;
  finish(): Promise<Blob>;
  /** Does nothing once it has finished. */
  abort(): void;
}

/** Firefox's temporary files start at this size. */
export const SMALLEST_ON_DISK = 1024 * 1024;

/** There is no `WritableStream` with a `close()` before Chromium 81, Firefox 100 and Safari 14.1. */
export const hasStreams = (): boolean =>
  typeof WritableStream === 'function' && 'close' in WritableStream.prototype;

function inResponse(): Spool {
  let source: ReadableStreamDefaultController<Bytes>;
  let onPull = (): void => {};
  const body = new ReadableStream<Bytes>({
    start(controller) {
      source = controller;
    },
    pull: () => onPull(),
  });
  const blob = new Response(body).blob();
  let onFailure = (_error: unknown): void => {};
  // Such as for a full disk.
  blob.catch((error) => onFailure(error));
  return {
    append: (bytes) =>
      new Promise((resolve, reject) => {
        [onPull, onFailure] = [resolve, reject];
        source.enqueue(bytes);
      }),
    finish() {
      source.close();
      return blob;
    },
    abort: () => source.error(),
  };
}

function inMemory(): Spool {
  const parts: Blob[] = [];
  return {
    append: async (bytes) => void parts.push(new Blob([bytes])),
    finish: async () => new Blob(parts),
    abort() {},
  };
}

export function createSpool(): Spool {
  let spool: Spool | undefined;
  const batch: Bytes[] = [];
  let batchBytes = 0;
  function takeBatch(): Bytes {
    const parts = batch.splice(0);
    batchBytes = 0;
    return parts.length === 1 ? (parts[0] as Bytes) : joinBytes(parts);
  }
  return {
    async append(bytes) {
      batch.push(bytes);
      batchBytes += bytes.length;
      if (batchBytes < SMALLEST_ON_DISK) return;
      spool ??= hasStreams() ? inResponse() : inMemory();
      await spool.append(takeBatch());
    },
    async finish() {
      if (!spool) return new Blob([takeBatch()]);
      if (batchBytes) await spool.append(takeBatch());
      return spool.finish();
    },
    abort: () => spool?.abort(),
  };
}

/** The blob of what `fill` appends. */
export async function spooled(fill: (append: Spool['append']) => Promise<void>): Promise<Blob> {
  const spool = createSpool();
  try {
    await fill(spool.append);
    return await spool.finish();
  } catch (error) {
    spool.abort();
    throw error;
  }
}

/** The same bytes, in one piece that depends on no other file. Rejects if they cannot all be read. */
export const detach = (blob: Blob): Promise<Blob> => spooled((append) => eachChunk(blob, append));

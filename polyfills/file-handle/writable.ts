import { expectArgument } from '../helpers/expect-argument.js';
import { createDraft } from './draft.js';
import { detach, expectReadable } from './read-blob.js';

type Command = FileSystemWriteChunkType;

function required<Value>(value: Value | null | undefined, name: string): Value {
  if (value == null) throw new DOMException(`The command needs ${name}`, 'SyntaxError');
  return value;
}

function toOffset(value: number | null | undefined, name: string): number {
  const offset = Math.trunc(required(value, name));
  expectArgument(offset >= 0, name, '0 or more');
  return offset;
}

/** By its tag, since it may come from another frame. */
const isData = (command: object): boolean =>
  ArrayBuffer.isView(command) ||
  /^\[object (Blob|File|ArrayBuffer)]$/.test(Object.prototype.toString.call(command));

/** As in Web IDL, any object that is not data is taken for a command. */
function toParams(command: Command): WriteParams {
  expectArgument(command != null, 'data', 'given');
  if (typeof command !== 'object' || isData(command))
    return { type: 'write', data: command as Blob };
  const params = command as WriteParams;
  expectArgument(/^(write|seek|truncate)$/.test(params.type), 'type', 'write, seek or truncate');
  expectArgument(params.type !== 'write' || params.data !== null, 'data', 'other than null');
  return params;
}

interface Sink {
  write(command: Command): void | Promise<void>;
  close(): void | Promise<void>;
}

type Stream = Pick<FileSystemWritableFileStream, 'write' | 'close' | 'abort'>;

function streamInto(sink: Sink): Stream {
  const stream = new WritableStream<Command>(sink);
  async function write(command: Command): Promise<void> {
    // Before the stream has it, so that a mistake in the call does not break the stream.
    if (!(command as WriteParams | null)?.type) toParams(command);
    const writer = stream.getWriter();
    const written = writer.write(command);
    // Released at once, so that the next call need not wait for this one.
    writer.releaseLock();
    return written;
  }
  return Object.assign(stream, { write });
}

/** There is no `WritableStream` with a `close()` before Chromium 81, Firefox 100 and Safari 14.1. */
function methodsAlone(sink: Sink): Stream {
  let isOpen = true;
  async function call(method: () => unknown, staysOpen: boolean): Promise<void> {
    expectArgument(isOpen, 'The stream', 'open');
    isOpen = staysOpen;
    await method();
  }
  return {
    write: (command) => call(() => sink.write(command), true),
    close: () => call(() => sink.close(), false),
    abort: () => call(() => {}, false),
  };
}

/** A `FileSystemWritableFileStream` whose commands go to `sink`. */
function toFileStream(sink: Sink): FileSystemWritableFileStream {
  const hasStreams = typeof WritableStream === 'function' && 'close' in WritableStream.prototype;
  const stream = hasStreams ? streamInto(sink) : methodsAlone(sink);
  return Object.assign(stream, {
    seek: (position: number) => stream.write({ type: 'seek', position }),
    truncate: (size: number) => stream.write({ type: 'truncate', size }),
  }) as FileSystemWritableFileStream;
}

/** Edits `initial`, or an empty file. `onClose` gets content that has been read in full. */
export async function createWritable(
  initial: Blob | undefined,
  onClose: (content: Blob) => void | Promise<void>,
): Promise<FileSystemWritableFileStream> {
  if (initial) await expectReadable(initial);
  const draft = createDraft(initial ?? new Blob());
  let cursor = 0;
  return toFileStream({
    async write(command) {
      const params = toParams(command);
      if (params.type === 'seek') {
        cursor = toOffset(params.position, 'position');
      } else if (params.type === 'truncate') {
        draft.resize(toOffset(params.size, 'size'));
        cursor = Math.min(cursor, draft.size());
      } else {
        const data = required(params.data, 'data');
        const start = toOffset(params.position ?? cursor, 'position');
        cursor = start + draft.write(start, data);
        // It may be a file that has gone, which would add nothing to be read at the end.
        if (data instanceof Blob && !data.size) await expectReadable(data);
      }
    },
    close: async () => onClose(await detach(draft.toBlob())),
  });
}

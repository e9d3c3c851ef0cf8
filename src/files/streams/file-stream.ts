import { expectArgument } from '../../../polyfills/index.js';
import { type Command, type Edit, toEdit, toParams } from './commands.js';
import { hasStreams } from './spool.js';

export interface Sink {
  /** Gets one call at a time, and none after one has failed. */
  apply(edit: Edit): Promise<void>;
  /** Is called as the app closes the stream. It must wait for `applied`, and fail with it. */
  close(applied: Promise<void>): Promise<void>;
  /** The stream has closed, failed or been aborted. */
  onEnd(): void;
}

type Methods = Pick<FileSystemWritableFileStream, 'write' | 'close' | 'abort'>;

/** In a browser without streams, these are all that the app gets. */
function methodsOf(sink: Sink): Methods {
  let isOpen = true;
  let last = Promise.resolve();
  function setLast(step: Promise<void>): Promise<void> {
    last = step;
    last.catch(() => {
      isOpen = false;
      sink.onEnd();
    });
    return last;
  }
  async function end(step: (applied: Promise<void>) => Promise<void>): Promise<void> {
    expectArgument(isOpen, 'The stream', 'open');
    isOpen = false;
    await setLast(step(last));
    sink.onEnd();
  }
  return {
    async write(command) {
      expectArgument(isOpen, 'The stream', 'open');
      let edit: Edit;
      try {
        edit = toEdit(command);
      } catch (error) {
        return setLast(last.then(() => Promise.reject(error)));
      }
      return setLast(last.then(() => sink.apply(edit)));
    },
    close: () => end(sink.close),
    abort: () => end((applied) => applied).catch(() => {}),
  };
}

function streamOver(methods: Methods): Methods {
  const stream = new WritableStream<Command>(methods);
  const { getWriter, close, abort } = WritableStream.prototype;
  /** Until the stream itself has been used, it has nothing queued that a write could overtake. */
  let isInUse = false;
  const noteUse =
    <Result>(method: (...args: unknown[]) => Result) =>
    (...args: unknown[]): Result => {
      isInUse = true;
      return method.apply(stream, args);
    };

  async function write(command: Command): Promise<void> {
    // Before the stream has it, so that a mistake in the call does not break the stream.
    if (!(command as WriteParams | null)?.type) toParams(command);
    // Not through a writer, since Firefox takes longer for each one that the stream has had.
    if (!isInUse && !stream.locked) return methods.write(command);
    const writer = stream.getWriter();
    const written = writer.write(command);
    // Released at once, so that the next call need not wait for this one.
    writer.releaseLock();
    return written;
  }
  return Object.assign(stream, {
    write,
    getWriter: noteUse(getWriter),
    close: noteUse(close),
    abort: noteUse(abort),
  });
}

/** A `FileSystemWritableFileStream`, also to `instanceof`, whose commands go to `sink`. */
export function createFileStream(sink: Sink): FileSystemWritableFileStream {
  const stream = hasStreams() ? streamOver(methodsOf(sink)) : methodsOf(sink);
  if (hasStreams() && window.FileSystemWritableFileStream)
    Object.setPrototypeOf(stream, FileSystemWritableFileStream.prototype);
  return Object.assign(stream, {
    seek: (position: number) => stream.write({ type: 'seek', position }),
    truncate: (size: number) => stream.write({ type: 'truncate', size }),
  }) as FileSystemWritableFileStream;
}

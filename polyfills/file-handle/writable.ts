type Command = WriteParams | BufferSource | Blob | string;

const resize = (blob: Blob, size: number): Blob =>
  new Blob([blob.slice(0, size), new Uint8Array(Math.max(0, size - blob.size))]);

function required<Value>(value: Value | null | undefined, name: string): Value {
  if (value == null) throw new DOMException(`The command needs ${name}`, 'SyntaxError');
  return value;
}

function toOffset(value: number | null | undefined, name: string): number {
  const offset = Math.trunc(required(value, name));
  if (!(offset >= 0)) throw new TypeError(`${name} must be 0 or more`);
  return offset;
}

const isWriteParams = (command: Command): command is WriteParams =>
  /^(write|seek|truncate)$/.test((command as WriteParams).type);

/** A `FileSystemWritableFileStream` that edits by slicing blobs, so no file is read into memory. */
export function createWritable(
  initial: Blob,
  onClose: (content: Blob) => void,
): FileSystemWritableFileStream {
  let content = initial;
  let cursor = 0;
  const stream = new WritableStream<Command>({
    write(command): void {
      const params: WriteParams = isWriteParams(command)
        ? command
        : { type: 'write', data: command };
      if (params.type === 'seek') {
        cursor = toOffset(params.position, 'position');
      } else if (params.type === 'truncate') {
        content = resize(content, toOffset(params.size, 'size'));
        cursor = Math.min(cursor, content.size);
      } else {
        const data = new Blob([required(params.data, 'data')]);
        const start = toOffset(params.position ?? cursor, 'position');
        cursor = start + data.size;
        content = new Blob([resize(content, start), data, content.slice(cursor)]);
      }
    },
    close: () => onClose(content),
  });
  async function write(command: Command): Promise<void> {
    const writer = stream.getWriter();
    const written = writer.write(command);
    // Released at once, so that the next call need not wait for this one.
    writer.releaseLock();
    return written;
  }
  return Object.assign(stream, {
    write,
    seek: (position: number) => write({ type: 'seek', position }),
    truncate: (size: number) => write({ type: 'truncate', size }),
  });
}

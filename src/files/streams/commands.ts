// What `write()` takes, as the edit that it makes.
import { expectArgument } from '../../../polyfills/index.js';

export type Command = FileSystemWriteChunkType;

export type Data = Blob | Uint8Array<ArrayBuffer>;

export type Edit =
  | { type: 'write'; data: Data; position?: number }
  | { type: 'seek'; position: number }
  | { type: 'truncate'; size: number };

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
const isData = (command: unknown): boolean =>
  ArrayBuffer.isView(command) ||
  /^\[object (Blob|File|ArrayBuffer)]$/.test(Object.prototype.toString.call(command));

/**
 * As in Web IDL, any object that is not data is taken for a command.
 * https://fs.spec.whatwg.org/#api-filesystemwritablefilestream-write
 */
export function toParams(command: Command): WriteParams {
  expectArgument(command != null, 'data', 'given');
  if (typeof command !== 'object' || isData(command))
    return { type: 'write', data: command as Blob };
  const params = command as WriteParams;
  expectArgument(/^(write|seek|truncate)$/.test(params.type), 'type', 'write, seek or truncate');
  expectArgument(params.type !== 'write' || params.data !== null, 'data', 'other than null');
  return params;
}

/** A copy, since the caller may reuse its buffer. What is not data is written as text. */
function toData(given: unknown): Data {
  if (typeof given === 'string' || !isData(given)) return new TextEncoder().encode(`${given}`);
  const part = given as Blob | BufferSource;
  if ('size' in part) return part;
  const bytes = ArrayBuffer.isView(part)
    ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength)
    : new Uint8Array(part);
  return bytes.slice();
}

export function toEdit(command: Command): Edit {
  const { type, data, position, size } = toParams(command);
  if (type === 'seek') return { type, position: toOffset(position, 'position') };
  if (type === 'truncate') return { type, size: toOffset(size, 'size') };
  return {
    type,
    data: toData(required(data, 'data')),
    position: position == null ? undefined : toOffset(position, 'position'),
  };
}

import { inflateSync } from 'node:zlib';
import { imageSize } from 'image-size';
import type { Size } from '../../image/index.js';
import type { Resource } from '../input/resources.js';

/** An image says its type and size at its start. */
export const BYTES_READ = 2 * 1024 * 1024;
/** The pixels of a PNG of 2,800 by 2,800. A larger one is taken on trust. */
const MOST_INFLATED = 32 * 1024 * 1024;
const SVG = 'image/svg+xml';

/** By what image-size calls each format, where that is not its subtype. The first is the usual one. */
const MIME_TYPES: Record<string, string[]> = {
  jpg: ['image/jpeg', 'image/jpg'],
  png: ['image/png', 'image/apng'],
  svg: ['image/svg+xml'],
  ico: ['image/x-icon', 'image/vnd.microsoft.icon'],
};

/** What a file really is. `sizes` is absent for a vector image. */
export interface Measured {
  types: string[];
  sizes?: Size[];
}

function hasAllPixels(png: Buffer): boolean {
  const parts: Buffer[] = [];
  // After the signature, each chunk has a length, a name, its data and a checksum.
  for (let start = 8; start + 8 <= png.length; start += png.readUInt32BE(start) + 12) {
    if (png.toString('latin1', start + 4, start + 8) !== 'IDAT') continue;
    parts.push(png.subarray(start + 8, start + 8 + png.readUInt32BE(start)));
  }
  try {
    return inflateSync(Buffer.concat(parts), { maxOutputLength: MOST_INFLATED }).length > 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
  }
}

const IS_WHOLE: Record<string, (file: Buffer) => boolean> = {
  png: (file) => file.includes('IEND') && hasAllPixels(file),
  webp: (file) => file.readUInt32LE(4) + 8 <= file.length,
  jpg: (file) =>
    file.lastIndexOf('ffd9', undefined, 'hex') > file.lastIndexOf('ffda', undefined, 'hex'),
};

/** Browsers guess the type of any other image, but not of this one. */
function expectSVG(text: string, { headers }: Resource, isAllRead: boolean): void {
  const served = headers ? (headers.get('Content-Type') ?? 'no type') : SVG;
  if (!served.toLowerCase().startsWith(SVG))
    throw new Error(`it is an SVG that is served as ${served}`);
  if (!text.includes('http://www.w3.org/2000/svg')) throw new Error('it is an SVG without xmlns');
  const isClosed =
    /<\/svg\s*>/.test(text) ||
    (text.trimEnd().endsWith('/>') && text.slice(text.lastIndexOf('<')).startsWith('<svg'));
  if (isAllRead && !isClosed) throw new Error('it is cut short');
}

/** Throws, in words for a warning, for what a browser could not show. */
export function measureImage(resource: Resource): Measured {
  const file = Buffer.from(resource.bytes);
  const isAllRead = file.length <= BYTES_READ;
  const start = file.toString('utf8', 0, 4096);
  if (/^\s*<(!doctype html|html)/i.test(start)) throw new Error('it is an HTML page');
  // image-size refuses an SVG that states no size, which is fine for an icon.
  if (/^\s*</.test(start) && /<svg[\s>/]/.test(start)) {
    expectSVG(file.toString(), resource, isAllRead);
    return { types: [SVG] };
  }
  let found: ReturnType<typeof imageSize>;
  try {
    found = imageSize(file);
  } catch {
    throw new Error('it is not an image');
  }
  const { type = '', images = [found] } = found;
  if (isAllRead && IS_WHOLE[type]?.(file) === false) throw new Error('it is cut short or damaged');
  return { types: MIME_TYPES[type] ?? [`image/${type}`], sizes: images };
}

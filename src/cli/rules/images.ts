import { imageSize } from 'image-size';
import { parse } from 'jsonc-parser';
import { parseURL, type Warning } from '../core/index.js';
import { parseSizes, type Size } from '../image/index.js';
import type { Manifest, ManifestImage } from '../manifest/index.js';
import type { Read } from './resources.js';

const MOST_IMAGES = 200;
const AT_ONCE = 8;
/** An image says its type and size at its start. */
const BYTES_READ = 2 * 1024 * 1024;
const MOST_SECONDS = 30;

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

interface Listed {
  image: ManifestImage;
  path: string;
}

/** Every image that processing kept, wherever it is. */
function keptImages(value: unknown): ManifestImage[] {
  if (typeof value !== 'object' || !value) return [];
  return 'src' in value ? [value as ManifestImage] : Object.values(value).flatMap(keptImages);
}

/** The path of each `src` in the source, whose lists still have what processing dropped. */
function sourcePaths(value: unknown, path: string, depth = 0): { src: string; path: string }[] {
  if (typeof value !== 'object' || !value || depth > 10) return [];
  if ('src' in value && typeof value.src === 'string') return [{ src: value.src, path }];
  return Object.entries(value).flatMap(([key, member]) => {
    const step = Array.isArray(value) ? `[${key}]` : `${path && '.'}${key}`;
    return sourcePaths(member, path + step, depth + 1);
  });
}

function listImages(manifest: Manifest, text: string, manifestURL: string): Listed[] {
  const written = new Map<string | undefined, string[]>();
  for (const { src, path } of sourcePaths(parse(text), '')) {
    const url = parseURL(src, manifestURL)?.href;
    written.set(url, [...(written.get(url) ?? []), path]);
  }
  return keptImages(manifest).map((image) => ({
    image,
    path: written.get(image.src)?.shift() ?? 'icons',
  }));
}

function measure(bytes: Uint8Array): Measured {
  const start = Buffer.from(bytes.subarray(0, 4096)).toString();
  if (/^\s*<(!doctype html|html)/i.test(start)) throw new Error('it is an HTML page');
  // image-size refuses an SVG that states no size, which is fine for an icon.
  if (/^\s*</.test(start) && /<svg[\s>]/.test(start)) return { types: ['image/svg+xml'] };
  try {
    const found = imageSize(bytes);
    const { type = '', images = [found] } = found;
    return { types: MIME_TYPES[type] ?? [`image/${type}`], sizes: images };
  } catch {
    throw new Error('it is not an image');
  }
}

function compare({ image, path }: Listed, { types, sizes }: Measured): Warning[] {
  const warnings: Warning[] = [];
  const add = (code: string, member: string, message: string): void => {
    warnings.push({ code, path: `${path}.${member}`, message: `${path}.${member}: ${message}` });
  };
  if (image.type && !types.includes(image.type)) {
    add(
      'image-wrong-type',
      'type',
      `The file is ${types[0]}, not ${image.type}. Correct "type", or convert the file.`,
    );
  }
  const real = sizes?.map(({ width, height }) => `${width}x${height}`);
  const said = parseSizes(image.sizes).map((size) =>
    size === 'any' ? size : `${size.width}x${size.height}`,
  );
  const wrong = real ? said.filter((size) => !real.includes(size)) : [];
  if (wrong.length) {
    add(
      'image-wrong-size',
      'sizes',
      `The file is ${real?.join(' ')}, not ${wrong.join(' ')}. Correct "sizes", or resize the file.`,
    );
  }
  return warnings;
}

/** `measured` has each image that was read: what it is, or why it is none. */
export async function checkImages(
  manifest: Manifest,
  source: { text: string; manifestURL: string },
  read: Read,
): Promise<{ warnings: Warning[]; measured: Map<string, Measured | Error>; unchecked: number }> {
  const listed = listImages(manifest, source.text, source.manifestURL);
  const urls = [...new Set(listed.map(({ image }) => image.src))];
  const queue = urls.slice(0, MOST_IMAGES);
  const measured = new Map<string, Measured | Error>();
  const deadline = Date.now() + MOST_SECONDS * 1000;

  async function work(): Promise<void> {
    for (let url = queue.shift(); url && Date.now() < deadline; url = queue.shift()) {
      try {
        const resource = await read(url, BYTES_READ);
        if (resource) measured.set(url, measure(resource.bytes));
      } catch (error) {
        measured.set(url, error as Error);
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));

  const warnings = listed.flatMap((entry): Warning[] => {
    const result = measured.get(entry.image.src);
    if (!(result instanceof Error)) return result ? compare(entry, result) : [];
    const path = `${entry.path}.src`;
    return [
      {
        code: 'image-missing',
        path,
        message: `${path}: No image there: ${result.message}. Correct "src", or add the file.`,
      },
    ];
  });
  return { warnings, measured, unchecked: urls.length - measured.size };
}

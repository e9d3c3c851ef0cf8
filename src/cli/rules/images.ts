// Compares each image that the manifest names with its file.
import { parseURL, type Warning } from '../../core/index.js';
import { parseSizes } from '../../image/index.js';
import type { Manifest, ManifestImage } from '../../manifest/index.js';
import type { Read } from '../input/resources.js';
import { pickInstallIcon } from './install-icon.js';
import { BYTES_READ, type Measured, measureImage } from './measure-image.js';
import { type Site, warningAt } from './site.js';

const MOST_IMAGES = 200;
const AT_ONCE = 8;
const MOST_SECONDS = 30;

/** By URL, each image that was read: what it is, or why it is none. */
export type Measurements = Map<string, Measured | Error>;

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

/** In the order of checking, which the limits may cut off: the icon that Chromium installs, the other icons, the rest. */
function listImages({ manifest, source, baseURL }: Site, chosen?: ManifestImage): Listed[] {
  const written = new Map<string | undefined, string[]>();
  const { icons, ...others } = source;
  for (const { src, path } of sourcePaths({ icons, ...others }, '').reverse()) {
    const url = parseURL(src, baseURL)?.href;
    if (!written.has(url)) written.set(url, []);
    written.get(url)?.push(path);
  }
  const all = keptImages({ icons: undefined, ...(manifest as Partial<Manifest>) }).map((image) => ({
    image,
    path: written.get(image.src)?.pop() ?? 'icons',
  }));
  return [
    ...all.filter(({ image }) => image === chosen),
    ...all.filter(({ image }) => image !== chosen),
  ];
}

function compare({ image, path }: Listed, { types, sizes }: Measured): Warning[] {
  const warnings: Warning[] = [];
  if (image.type && !types.includes(image.type)) {
    const message = `The file is ${types[0]}, not ${image.type}. Correct "type", or convert the file.`;
    warnings.push(warningAt(`${path}.type`, 'image-wrong-type', message));
  }
  const real = sizes?.map(({ width, height }) => `${width}x${height}`);
  const said = parseSizes(image.sizes).map((size) =>
    size === 'any' ? size : `${size.width}x${size.height}`,
  );
  const wrong = real ? said.filter((size) => !real.includes(size)) : [];
  if (wrong.length) {
    const message = `The file is ${real?.join(' ')}, not ${wrong.join(' ')}. Correct "sizes", or resize the file.`;
    warnings.push(warningAt(`${path}.sizes`, 'image-wrong-size', message));
  }
  return warnings;
}

async function measureAll(urls: string[], read: Read): Promise<Measurements> {
  const queue = urls.slice(0, MOST_IMAGES);
  const measured: Measurements = new Map();
  const deadline = Date.now() + MOST_SECONDS * 1000;
  async function work(): Promise<void> {
    for (let url = queue.shift(); url && Date.now() < deadline; url = queue.shift()) {
      try {
        const resource = await read(url, BYTES_READ);
        if (resource) measured.set(url, measureImage(resource));
      } catch (error) {
        measured.set(url, error as Error);
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return measured;
}

export interface ImageResults {
  warnings: Warning[];
  measured: Measurements;
  /** The icon that Chromium installs. */
  installIcon?: Listed;
  unchecked: number;
}

export async function checkImages(site: Site, read: Read): Promise<ImageResults> {
  const chosen = pickInstallIcon(site);
  const listed = listImages(site, chosen);
  const urls = [...new Set(listed.map(({ image }) => image.src))];
  const measured = await measureAll(urls, read);

  // A missing file is one mistake, however often it is named.
  const missing = new Set<string>();
  const warnings = listed.flatMap((entry): Warning[] => {
    const { src } = entry.image;
    const result = measured.get(src);
    if (!(result instanceof Error)) return result ? compare(entry, result) : [];
    if (missing.has(src)) return [];
    missing.add(src);
    const message = `No image there: ${result.message}. Correct "src", or add the file.`;
    return [warningAt(`${entry.path}.src`, 'image-missing', message)];
  });
  const installIcon = listed.find(({ image }) => image === chosen);
  return { warnings, measured, installIcon, unchecked: urls.length - measured.size };
}

import { expectArgument } from '../../polyfills/index.js';
import { parseSizes, splitTokens } from './parse-sizes.js';
import type { Image, ImageOptions, Size } from './types.js';

/** Compared item by item; the lower is better. */
type Rank = number[];

const SHOWN_EVERYWHERE = /^image\/(a?png|jpe?g|gif|webp|avif|bmp|svg\+xml|.+icon)$/;
const TYPE_IN_URL =
  /^(?:data:image\/|[^?#]*\.)(png|jpe?g|gif|webp|avif|svg|tiff?|heic|jxl)(?:[?#;,+]|$)/i;

const compare = (a: Rank, b: Rank): number =>
  a.map((item, index) => item - (b[index] as number)).find(Boolean) || 0;

function rankSize(size: Size | 'any', target: Size): Rank {
  if (size === 'any') return [0, 1, 0];
  const across = size.width / target.width;
  const down = size.height / target.height;
  const scale = Math.min(across, down);
  // In steps, so that a pixel's difference in shape does not outweigh the size.
  const distortion = Math.round(Math.abs(Math.log(across / down)) * 4);
  return [distortion, across === 1 && down === 1 ? 0 : scale < 1 ? 3 : 2, Math.abs(scale - 1)];
}

function typeOf({ src, type }: Image): string {
  const guess = TYPE_IN_URL.exec(src)?.[1];
  const [essence] = `${type || (guess ? `image/${guess}` : '')}`.toLowerCase().split(';') as [
    string,
  ];
  return essence.trim().replace('jpg', 'jpeg').replace(/svg$/, 'svg+xml');
}

/**
 * The images that can be used, best first: by colour scheme, then shape, then size (exact, `any`,
 * the nearest larger, the nearest smaller). An image without sizes counts as half the target.
 */
export function rankImages<Item extends Image>(
  images: Iterable<Item>,
  options: ImageOptions,
): Item[] {
  const { size, pixelRatio = 1, purpose = 'any', colorScheme, types, ties } = options;
  const { width = size as number, height = width } = Object(size) as Partial<Size>;
  const target = { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
  expectArgument(target.width > 0 && target.height > 0, 'options.size', 'above 0');

  const ranked: [Rank, Item][] = [];
  for (const image of images) {
    if (!image?.src) continue;
    const type = typeOf(image);
    if (type && !(types ? types.includes(type) : SHOWN_EVERYWHERE.test(type))) continue;
    if (!splitTokens(`${image.purpose || 'any'}`.toLowerCase()).includes(purpose)) continue;
    const scheme = image.color_scheme;
    const byScheme = scheme === 'dark' || scheme === 'light' ? (scheme === colorScheme ? 0 : 2) : 1;
    const sizes = parseSizes(image.sizes).map((each) => rankSize(each, target));
    const bySize = sizes.sort(compare)[0] || [0, 3, 0.5];
    const byOrder = ties === 'last' ? -ranked.length : ranked.length;
    ranked.push([[byScheme, ...bySize, byOrder], image]);
  }
  return ranked.sort(([a], [b]) => compare(a, b)).map(([, image]) => image);
}

import { expectArgument } from '../../polyfills/index.js';
import { imageType } from './image-type.js';
import { parseSizes, splitTokens } from './parse-sizes.js';
import type { Image, ImageOptions, Size } from './types.js';

/** How well one size suits the target. In each field, the lower is better. */
interface Fit {
  distortion: number;
  scaling: number;
  distance: number;
}

const EXACT = 0;
const SCALABLE = 1;
const LARGER = 2;
const SMALLER = 3;

/** Shapes are compared in steps, so that a pixel's difference does not outweigh the size. */
const DISTORTION_STEPS = 4;

const HALF_THE_TARGET: Fit = { distortion: 0, scaling: SMALLER, distance: 0.5 };

const SHOWN_EVERYWHERE = /^image\/(a?png|jpe?g|gif|webp|avif|bmp|svg\+xml|.+icon)$/;

const compareFits = (a: Fit, b: Fit): number =>
  a.distortion - b.distortion || a.scaling - b.scaling || a.distance - b.distance;

function fitOf(size: Size | 'any', target: Size): Fit {
  if (size === 'any') return { distortion: 0, scaling: SCALABLE, distance: 0 };
  const across = size.width / target.width;
  const down = size.height / target.height;
  const scale = Math.min(across, down);
  let scaling = scale < 1 ? SMALLER : LARGER;
  if (across === 1 && down === 1) scaling = EXACT;
  const distortion = Math.round(Math.abs(Math.log(across / down)) * DISTORTION_STEPS);
  return { distortion, scaling, distance: Math.abs(scale - 1) };
}

function bestFitOf({ sizes }: Image, target: Size): Fit {
  const fits = parseSizes(sizes).map((size) => fitOf(size, target));
  return fits.sort(compareFits)[0] ?? HALF_THE_TARGET;
}

/** Best is the wanted scheme, then none, then the opposite. */
function schemeMismatch({ color_scheme }: Image, { colorScheme }: ImageOptions): number {
  if (color_scheme !== 'dark' && color_scheme !== 'light') return 1;
  return color_scheme === colorScheme ? 0 : 2;
}

function isUsable(image: Image, { types, purpose = 'any' }: ImageOptions): boolean {
  if (!image?.src) return false;
  const type = imageType(image);
  if (type && !(types ? types.includes(type) : SHOWN_EVERYWHERE.test(type))) return false;
  return splitTokens(String(image.purpose || 'any').toLowerCase()).includes(purpose);
}

function targetOf({ size, pixelRatio = 1 }: ImageOptions): Size {
  const shown = size && typeof size === 'object' ? size : { width: size, height: size };
  const width = Math.round(shown.width * pixelRatio);
  const height = Math.round((shown.height ?? shown.width) * pixelRatio);
  expectArgument(width > 0 && height > 0, 'options.size', 'above 0');
  return { width, height };
}

/**
 * The images that can be used, best first: by colour scheme, then shape, then size (exact, `any`,
 * the nearest larger, the nearest smaller). An image without sizes counts as half the target.
 */
export function rankImages<Item extends Image>(
  images: Iterable<Item>,
  options: ImageOptions,
): Item[] {
  const target = targetOf(options);
  return [...images]
    .filter((image) => isUsable(image, options))
    .map((image, index) => ({
      image,
      mismatch: schemeMismatch(image, options),
      fit: bestFitOf(image, target),
      order: options.ties === 'last' ? -index : index,
    }))
    .sort((a, b) => a.mismatch - b.mismatch || compareFits(a.fit, b.fit) || a.order - b.order)
    .map(({ image }) => image);
}

import { rankImages } from './rank-images.js';
import type { Image, ImageOptions } from './types.js';

/** The best of the images, if any can be used. */
export const pickImage = <Item extends Image>(
  images: Iterable<Item>,
  options: ImageOptions,
): Item | undefined => rankImages(images, options)[0];

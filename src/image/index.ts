export { imageType } from './image-type.js';
export { loadImage } from './load-image.js';
export { isSize, parseSizes, splitTokens } from './parse-sizes.js';
export { pickImage } from './pick-image.js';
export { rankImages } from './rank-images.js';
export type * from './types.js';

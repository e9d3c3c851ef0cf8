export {
  type Image,
  type ImageOptions,
  loadImage,
  parseSizes,
  pickImage,
  rankImages,
  type Size,
} from '../image/index.js';

import { isSize, splitTokens } from '../../image/index.js';
import type { ManifestImage } from '../types.js';
import { essenceOf } from './mime-type.js';
import {
  exactly,
  list,
  lowerCase,
  object,
  oneOf,
  type Reader,
  record,
  refine,
  type Shape,
  string,
  text,
  url,
} from './readers.js';

/** Keeps the essence, without parameters. */
export const mimeType = refine(
  lowerCase,
  (value, path, { warn }) => essenceOf(value) || warn('invalid-mime-type', path, value),
);

/** Space-separated tokens, of which the bad ones are dropped singly. */
const tokens = (readToken: Reader<string>): Reader<string> =>
  refine(string, (value, path, context) =>
    splitTokens(value)
      .map((token) => readToken(token, path, context))
      .filter(Boolean)
      .join(' '),
  );

export const IMAGE_MEMBERS: Shape<ManifestImage> = {
  src: url,
  sizes: tokens(
    refine(lowerCase, (size, path, { warn }) =>
      isSize(size) ? size : warn('invalid-size', path, size),
    ),
  ),
  type: (value, path, context) => (value === '' ? undefined : mimeType(value, path, context)),
  purpose: tokens(exactly(oneOf('any', 'maskable', 'monochrome'))),
  label: text,
  color_scheme: oneOf('dark', 'light', 'no-preference'),
};

export const images = <Item extends ManifestImage>(shape: Shape<Item>): Reader<Item[]> =>
  list(
    refine(object, (source, path, context) => {
      const image = record(shape, ['src'])(source, path, context);
      if (!image) return undefined;
      // A type or a purpose that was given, and of which nothing is left, takes the image with it.
      const isLost = (key: 'type' | 'purpose'): boolean =>
        typeof source[key] === 'string' && !!source[key].trim() && !image[key];
      if (isLost('type') || isLost('purpose')) return undefined;
      if (image.purpose === '') context.warn('not-portable-case', `${path}.purpose`, 'any');
      image.purpose ||= 'any';
      return image;
    }),
  );

export const icons = images(IMAGE_MEMBERS);

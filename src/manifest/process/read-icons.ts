// The icons alone, for artwork, without the readers and their warnings. A test keeps the two in step.
import { parseURL } from '../../core/index.js';
import { isSize, splitTokens } from '../../image/index.js';
import type { ManifestImage, ManifestURLs } from '../types.js';
import { baseOf } from './base-url.js';
import { essenceOf } from './mime-type.js';

type Source = Record<string, unknown> | null | undefined;

const wordsOf = (value: unknown): string[] =>
  typeof value === 'string' ? splitTokens(value.toLowerCase()) : [];

function readIcon(icon: Source, base: string): ManifestImage | undefined {
  if (!icon?.src || typeof icon.src !== 'string') return undefined;
  const src = parseURL(icon.src, base)?.href;
  const declaredType = wordsOf(icon.type).join(' ');
  const type = essenceOf(declaredType);
  if (!src || (declaredType && !type)) return undefined;
  return {
    src,
    type,
    sizes: wordsOf(icon.sizes).filter(isSize).join(' '),
    purpose: wordsOf(icon.purpose).join(' ') || 'any',
    color_scheme: wordsOf(icon.color_scheme).join(' ') as ManifestImage['color_scheme'],
  };
}

/** A `purpose` or `color_scheme` that is unknown stays, since `rankImages` passes over it. */
export function readIcons(json: unknown, urls: ManifestURLs): ManifestImage[] {
  const icons = (json as Source)?.icons;
  if (!Array.isArray(icons)) return [];
  return icons.map((icon) => readIcon(icon, baseOf(urls))).filter((icon) => !!icon);
}

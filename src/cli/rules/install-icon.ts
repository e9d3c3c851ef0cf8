// Desktop Chromium's two rules for icons: the manifest must list a suitable one, and one is downloaded.
import { parseURL } from '../../core/index.js';
import { imageType, parseSizes, splitTokens } from '../../image/index.js';
import type { ManifestImage } from '../../manifest/index.js';
import type { Site } from './site.js';

export const SMALLEST_ICON = 144;
export const LARGEST_ICON = 1024;

const SVG = 'image/svg+xml';
const SUITABLE_TYPE = /^image\/(png|svg\+xml|webp)$/;
const DECODED_TYPE =
  /^image\/(a?png|svg\+xml|webp|p?jpeg|gif|avif|bmp|x-icon|vnd\.microsoft\.icon)$/i;

/** The extension counts only where there is no `type`, and a `data:` URL has none. */
function typeByName({ src }: ManifestImage): string {
  if (src.startsWith('data:')) return '';
  return /\.ico$/i.test(new URL(src).pathname) ? 'image/x-icon' : imageType({ src });
}

/** Chromium compares `type` as it was written, with any capitals and parameters. */
function typedIcons({ manifest, source, baseURL }: Site): { icon: ManifestImage; type: string }[] {
  const written = new Map<string | undefined, string>();
  for (const icon of Array.isArray(source.icons) ? source.icons : []) {
    if (typeof icon?.src === 'string' && typeof icon.type === 'string')
      written.set(parseURL(icon.src, baseURL)?.href, icon.type.trim());
  }
  return manifest.icons.map((icon) => {
    const asWritten = written.get(icon.src) ?? '';
    const isSame = icon.type && asWritten.toLowerCase().startsWith(icon.type);
    return { icon, type: isSame ? asWritten : (icon.type ?? typeByName(icon)) };
  });
}

/** The declared sizes that are `any`, or square and large enough. None for an icon that is only maskable or monochrome. */
function usableSizes(icon: ManifestImage): (number | 'any')[] {
  if (!splitTokens(icon.purpose ?? 'any').includes('any')) return [];
  return parseSizes(icon.sizes).flatMap<number | 'any'>((size) => {
    if (size === 'any') return size;
    return size.width === size.height && size.width >= SMALLEST_ICON ? size.width : [];
  });
}

export const hasSuitableIcon = (site: Site): boolean =>
  typedIcons(site).some(
    ({ icon, type }) =>
      SUITABLE_TYPE.test(type) &&
      usableSizes(icon).some((size) => size === 'any' || size <= LARGEST_ICON),
  );

/** Lower is better: exactly the smallest size, then an SVG of any size, another image of any size, and the smallest. */
function rankOf(size: number | 'any', type: string): number {
  if (size === 'any') return type === SVG ? 1 : 2;
  return size === SMALLEST_ICON ? 0 : size;
}

/** The one icon that Chromium downloads. If that fails, it tries no other. Of equals, the last wins. */
export function pickInstallIcon(site: Site): ManifestImage | undefined {
  let best: { icon?: ManifestImage; rank: number } = { rank: Number.POSITIVE_INFINITY };
  for (const { icon, type } of typedIcons(site)) {
    for (const size of DECODED_TYPE.test(type) ? usableSizes(icon) : []) {
      const rank = rankOf(size, type);
      if (rank <= best.rank) best = { icon, rank };
    }
  }
  return best.icon;
}

// What Chromium asks of an app before it offers to install it.
import { parse } from 'jsonc-parser';
import { parseURL, type Warning } from '../core/index.js';
import { imageType, parseSizes, splitTokens } from '../image/index.js';
import type { Manifest, ManifestImage } from '../manifest/index.js';
import type { Measured } from './check-images.js';
import type { Found } from './find-manifest.js';

const SMALLEST_ICON = 144;
const ICON_TYPES = ['image/png', 'image/svg+xml', 'image/webp'];
const LOCAL_HOST = /^((.+\.)?localhost|127\.\d+\.\d+\.\d+|\[::1])$/;

function isInstallIcon(icon: ManifestImage, real: Measured | Error | undefined): boolean {
  const isLarge = (size: ReturnType<typeof parseSizes>[number]): boolean =>
    size === 'any' || (size.width === size.height && size.width >= SMALLEST_ICON);
  if (
    real instanceof Error ||
    real?.sizes?.every(({ width, height }) => Math.min(width, height) < SMALLEST_ICON)
  ) {
    return false;
  }
  return (
    splitTokens(icon.purpose ?? 'any').includes('any') &&
    ICON_TYPES.includes(imageType(icon)) &&
    parseSizes(icon.sizes).some(isLarge)
  );
}

export function checkInstallable(
  manifest: Manifest,
  text: string,
  { documentURL, linkFault, manifest: { url } }: Found,
  measured: Map<string, Measured | Error>,
): Warning[] {
  const { protocol, hostname } = new URL(documentURL);
  // Processing has filled in a start_url, so ask the source whether it gave that one.
  const startURL: unknown = parse(text)?.start_url;
  const base = url.startsWith('data:') ? documentURL : url;
  const hasStartURL =
    typeof startURL === 'string' && parseURL(startURL, base)?.href === manifest.start_url;
  const display = manifest.display_override?.[0] ?? manifest.display;

  const needs: { path?: string; isMet: unknown; what: string }[] = [
    {
      isMet: protocol === 'https:' || LOCAL_HOST.test(hostname),
      what: 'the site served over HTTPS',
    },
    { isMet: !linkFault, what: String(linkFault) },
    {
      path: 'name',
      isMet: manifest.name || manifest.short_name,
      what: 'a "name" or a "short_name"',
    },
    { path: 'start_url', isMet: hasStartURL, what: 'a "start_url" on the origin of the page' },
    {
      path: manifest.display_override?.length ? 'display_override' : 'display',
      isMet: display !== 'browser',
      what: 'a "display" of "standalone", "fullscreen" or "minimal-ui"',
    },
    {
      path: 'icons',
      isMet: manifest.icons.some((icon) => isInstallIcon(icon, measured.get(icon.src))),
      what: `a square PNG, SVG or WebP icon of ${SMALLEST_ICON} pixels or more, with "sizes" and the purpose "any"`,
    },
    {
      path: 'prefer_related_applications',
      isMet: !manifest.prefer_related_applications || !manifest.related_applications?.length,
      what: '"prefer_related_applications" left out, or it offers the related app instead',
    },
  ];
  return needs
    .filter(({ isMet }) => !isMet)
    .map(({ path, what }) => ({
      code: 'not-installable',
      path,
      message: `To install the app, Chromium needs ${what}.`,
    }));
}

// What desktop Chromium asks of an app before it offers to install it.
import { parseURL, type Warning } from '../../core/index.js';
import { cspAllows, isSandboxed } from './csp.js';
import type { ImageResults } from './images.js';
import { hasSuitableIcon, LARGEST_ICON, SMALLEST_ICON } from './install-icon.js';
import { meantPath } from './misspellings.js';
import type { Site } from './site.js';

const LOCAL_HOST = /^((.+\.)?localhost|127\.\d+\.\d+\.\d+|\[::1])$/;
/** Without a flag or a special kind of app, Chromium skips these in `display_override`. */
const SKIPPED_MODES = ['tabbed', 'borderless'];
const APP_MODES = ['standalone', 'fullscreen', 'minimal-ui', 'window-controls-overlay', 'unframed'];

interface Need {
  isMet: unknown;
  what: string;
  path?: string;
  /** Whether another warning is of the mistake that leaves this unmet. */
  isCause?(warning: Warning): boolean;
}

export interface Verdict extends Warning {
  /** The warning that tells of the same mistake. */
  cause?: Warning;
}

function pageNeeds({ found: { documentURL, page, manifest } }: Site): Need[] {
  const { protocol, hostname, origin } = new URL(documentURL);
  const policies = page?.policies ?? [];
  const isForeign = !manifest.url.startsWith('data:') && new URL(manifest.url).origin !== origin;
  const allowedOrigin = manifest.headers?.get('Access-Control-Allow-Origin');
  return [
    {
      isMet: protocol === 'https:' || LOCAL_HOST.test(hostname),
      what: 'the site served over HTTPS',
    },
    { isMet: page?.link?.isInHead ?? true, what: 'the manifest link in the <head>' },
    {
      isMet: cspAllows(policies, 'manifest-src', manifest.url, documentURL),
      what: "the page's CSP to allow the manifest, by manifest-src",
    },
    { isMet: !isSandboxed(policies), what: "allow-same-origin in the sandbox of the page's CSP" },
    {
      isMet:
        !isForeign ||
        allowedOrigin === origin ||
        (allowedOrigin === '*' && !page?.link?.sendsCredentials),
      what: 'an Access-Control-Allow-Origin header on a manifest from another origin',
    },
  ];
}

/** Whether a warning is about one of these members, or about a misspelling of one. */
const isAbout =
  (...members: string[]) =>
  (warning: Warning): boolean =>
    members.some((member) => member === warning.path || member === meantPath(warning));

function memberNeeds({ manifest, source, baseURL, found }: Site): Need[] {
  // Processing has filled in a start_url, so ask the source. Unlike the spec, Chromium takes an empty one.
  const startURL =
    typeof source.start_url === 'string' ? parseURL(source.start_url, baseURL) : undefined;
  const override = manifest.display_override?.find((mode) => !SKIPPED_MODES.includes(mode));
  return [
    {
      path: 'name',
      isMet: manifest.name || manifest.short_name,
      what: 'a "name" or a "short_name"',
      isCause: isAbout('name', 'short_name'),
    },
    {
      path: 'start_url',
      isMet: startURL?.origin === new URL(found.documentURL).origin,
      what: 'a "start_url" on the origin of the page',
      isCause: isAbout('start_url'),
    },
    override
      ? {
          path: 'display_override',
          isMet: APP_MODES.includes(override),
          what: `"display_override" to start with a mode such as "standalone", not "${override}"`,
        }
      : {
          path: 'display',
          isMet: APP_MODES.includes(manifest.display),
          what: 'a "display" of "standalone", "fullscreen" or "minimal-ui"',
          isCause: isAbout('display'),
        },
  ];
}

function iconNeed(site: Site, { measured, installIcon }: ImageResults): Need {
  const { found } = site;
  if (!installIcon || !hasSuitableIcon(site)) {
    return {
      path: 'icons',
      isMet: false,
      what: `a square PNG, SVG or WebP icon of ${SMALLEST_ICON} to ${LARGEST_ICON} pixels, with "sizes" and the purpose "any"`,
      isCause: (warning) =>
        isAbout('icons')(warning) ||
        (/^icons\[/.test(warning.path ?? '') && !warning.code.startsWith('image-')),
    };
  }
  const { image: chosen, path: iconPath } = installIcon;
  const which = `${iconPath}, the only icon that it tries,`;
  if (!cspAllows(found.page?.policies ?? [], 'img-src', chosen.src, found.documentURL)) {
    return {
      path: 'icons',
      isMet: false,
      what: `${which} to be allowed by img-src in the page's CSP`,
    };
  }
  const real = measured.get(chosen.src);
  const fits = ({ width, height }: { width: number; height: number }): boolean =>
    Math.min(width, height) >= SMALLEST_ICON;
  return {
    path: 'icons',
    isMet: !(real instanceof Error) && (real?.sizes?.some(fits) ?? true),
    what: `${which} to be an image of ${SMALLEST_ICON} pixels or more`,
    isCause: ({ path }) => path === `${iconPath}.src` || path === `${iconPath}.sizes`,
  };
}

/** One `not-installable` for each need that is not met. */
export function checkInstallable(site: Site, images: ImageResults, others: Warning[]): Verdict[] {
  return [...pageNeeds(site), ...memberNeeds(site), iconNeed(site, images)]
    .filter(({ isMet }) => !isMet)
    .map(({ path, what, isCause }) => ({
      code: 'not-installable',
      path,
      message: `To install the app, Chromium needs ${what}.`,
      cause: isCause && others.find(isCause),
    }));
}

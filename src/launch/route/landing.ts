import { isWithinScope, toScope, withoutFragment } from '../../core/index.js';
import type { ClientMode, Manifest } from '../../manifest/index.js';

/** `fragment` is in this document too, once it has taken the target's fragment. */
type Landing = 'here' | 'fragment' | 'this-tab' | 'new-tab';

export const clientModeOf = ({ launch_handler }: Pick<Manifest, 'launch_handler'>): ClientMode =>
  launch_handler?.client_mode ?? 'auto';

/** Hosts serve one page as `/app`, `/app/` and `/app/index.html`. */
const pageOf = (url: URL): string => toScope(url).replace(/\/(index\.html?)?$/, '');

/** Whether a file handler's action is this page: the same path, and no query of its own that differs. */
function isActionOfPage(action: URL, page: URL): boolean {
  const isInPage = ([name, value]: [string, string]): boolean =>
    page.searchParams.getAll(name).includes(value);
  return pageOf(action) === pageOf(page) && [...action.searchParams].every(isInPage);
}

/**
 * Where a launch goes from the page at `pageURL`. A page out of scope is never given one.
 * https://wicg.github.io/web-app-launch/#launch_handler-member
 */
export function landingFor(
  { targetURL, files }: { targetURL: string; files: readonly unknown[] },
  pageURL: string,
  manifest: Pick<Manifest, 'launch_handler' | 'scope'>,
): Landing {
  const mode = clientModeOf(manifest);
  if (mode === 'navigate-new') return 'new-tab';
  if (mode === 'focus-existing' && isWithinScope(pageURL, manifest.scope)) return 'here';
  if (mode === 'auto') {
    const [target, page] = [new URL(targetURL), new URL(pageURL)];
    const isSamePage = pageOf(target) === pageOf(page) && target.search === page.search;
    if (isSamePage || (files.length && isActionOfPage(target, page))) {
      return !target.hash || target.hash === page.hash ? 'here' : 'fragment';
    }
  }
  return targetURL.startsWith(`${withoutFragment(pageURL)}#`) ? 'fragment' : 'this-tab';
}

export const withFragmentOf = (targetURL: string, pageURL: string): string =>
  withoutFragment(pageURL) + targetURL.slice(withoutFragment(targetURL).length);

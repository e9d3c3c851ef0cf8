import { isWithinScope, toScope, withoutFragment } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';

/** `fragment` is in this document too, once it has taken the target's fragment. */
type Landing = 'here' | 'fragment' | 'this-tab' | 'new-tab';

/** Whether a file handler's action is this page: the same path, and no query of its own that differs. */
function isActionOfPage(action: URL, page: URL): boolean {
  const isInPage = ([name, value]: [string, string]): boolean =>
    page.searchParams.getAll(name).includes(value);
  return toScope(action) === toScope(page) && [...action.searchParams].every(isInPage);
}

/** Where a launch goes from the page at `pageURL`. A page out of scope is never given one. */
export function landingFor(
  { targetURL, files }: { targetURL: string; files: readonly unknown[] },
  pageURL: string,
  { launch_handler, scope }: Pick<Manifest, 'launch_handler' | 'scope'>,
): Landing {
  const mode = launch_handler?.client_mode ?? 'auto';
  if (mode === 'navigate-new') return 'new-tab';
  if (mode === 'focus-existing' && isWithinScope(pageURL, scope)) return 'here';
  if (mode === 'auto') {
    if (targetURL === pageURL || targetURL === withoutFragment(pageURL)) return 'here';
    const [target, page] = [new URL(targetURL), new URL(pageURL)];
    if (files.length && isActionOfPage(target, page)) {
      return !target.hash || target.hash === page.hash ? 'here' : 'fragment';
    }
  }
  return targetURL.startsWith(`${withoutFragment(pageURL)}#`) ? 'fragment' : 'this-tab';
}

export const withFragmentOf = (targetURL: string, pageURL: string): string =>
  withoutFragment(pageURL) + targetURL.slice(withoutFragment(targetURL).length);

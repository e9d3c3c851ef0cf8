import { isWithinScope, withoutFragment } from '../core/index.js';
import type { Manifest } from '../manifest/index.js';

type Landing = 'here' | 'this-tab' | 'new-tab';

/** Where a launch goes from the page at `pageURL`. A page out of scope is never given one. */
export function landingFor(
  targetURL: string,
  pageURL: string,
  { launch_handler, scope }: Pick<Manifest, 'launch_handler' | 'scope'>,
): Landing {
  const mode = launch_handler?.client_mode ?? 'auto';
  if (mode === 'navigate-new') return 'new-tab';
  const isAtTarget = targetURL === pageURL || targetURL === withoutFragment(pageURL);
  const stays =
    mode === 'auto' ? isAtTarget : mode === 'focus-existing' && isWithinScope(pageURL, scope);
  return stays ? 'here' : 'this-tab';
}

/** Whether going to `targetURL` leaves this document in place, and only scrolls it. */
export const isFragmentChange = (targetURL: string, pageURL: string): boolean =>
  targetURL.startsWith(`${withoutFragment(pageURL)}#`);

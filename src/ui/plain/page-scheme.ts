// The elements follow the page's `color-scheme`, and the user's where the page has none.
import {
  DARK_SCHEME,
  type Lifetime,
  preferredColorScheme,
  renderedPath,
} from '../../core/index.js';

/** What the page has declared around an element, such as `light dark`, or nothing. */
function declaredAround(host: Element): string {
  const parent = renderedPath(host)
    .slice(1)
    .find(({ nodeType }) => nodeType === host.ELEMENT_NODE) as Element | undefined;
  const inherited = parent && getComputedStyle(parent).colorScheme;
  if (inherited && inherited !== 'normal') return inherited;
  const meta = host.ownerDocument.querySelector('meta[name=color-scheme]');
  return meta?.getAttribute('content') ?? '';
}

/** The scheme that an element is shown in. */
export function schemeOf(host: Element): 'dark' | 'light' {
  const declared = declaredAround(host);
  const hasDark = declared.includes('dark');
  if (hasDark === declared.includes('light')) return preferredColorScheme();
  return hasDark ? 'dark' : 'light';
}

const states = new WeakMap<HTMLElement, Set<string>>();

/**
 * CSS inherits the page's scheme by itself. But it cannot tell a light page from one that says nothing,
 * and only the second should have dark elements for a user who prefers dark. A state tells it.
 */
export function followPageScheme(
  host: HTMLElement,
  lifetime: Lifetime,
  onChange?: () => void,
): void {
  if (!host.attachInternals || !window.CSS?.supports?.('selector(:state(light-page))')) return;
  const own = states.get(host) ?? host.attachInternals().states;
  states.set(host, own);
  let scheme: string | undefined;

  function check(): void {
    const before = scheme;
    scheme = schemeOf(host);
    if (scheme === 'light') own.add('light-page');
    else own.delete('light-page');
    if (scheme !== before) onChange?.();
  }

  // Pages switch their theme by an attribute on one of these.
  const observer = new MutationObserver(check);
  for (const root of host.ownerDocument.querySelectorAll('html, body, meta[name=color-scheme]')) {
    observer.observe(root, { attributes: true });
  }
  lifetime.add(() => observer.disconnect());
  lifetime.listen(matchMedia(DARK_SCHEME), 'change', check);
  // A style sheet may have been on its way.
  lifetime.listen(window, 'load', check);
  check();
}

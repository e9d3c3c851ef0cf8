import type { Lifetime } from '../core/index.js';
import { listenLast } from './listen-last.js';

/** Takes plain clicks on the links that `isHandled` accepts, and tells when the user nears one. */
export function watchLinks(
  lifetime: Lifetime,
  isHandled: (link: string) => boolean,
  onNear: () => unknown,
  onClick: (link: string) => unknown,
): void {
  const linkOf = (event: Event): HTMLAnchorElement | undefined =>
    (event.composedPath() as HTMLAnchorElement[]).find(
      (node) => node.protocol && !node.isContentEditable && isHandled(node.href),
    );
  lifetime.listen(window, 'mouseover touchend focusin', (event) => linkOf(event) && onNear(), true);
  listenLast(lifetime, window, 'click', (event: MouseEvent) => {
    const link = linkOf(event);
    if (!link || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
      return;
    event.preventDefault();
    onClick(link.href);
  });
}

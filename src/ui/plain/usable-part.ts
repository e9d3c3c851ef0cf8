// A modal dialog or a full-screen element makes the rest of the page inert, popovers too. So what
// must stay usable has to be inside it. https://html.spec.whatwg.org/multipage/interaction.html#inert
import { findModal, type Lifetime, renderedPath } from '../../core/index.js';

/** These show none of their children. */
const REPLACED = /^(video|audio|canvas|iframe|img|object|embed|svg)$/;

function innermost(member: 'activeElement' | 'fullscreenElement'): Element | null {
  let found = document[member];
  while (found?.shadowRoot?.[member]) found = found.shadowRoot[member];
  return found;
}

/** The element outside of which the user can click nothing, if there is one. */
export function usablePart(): Element | undefined {
  const dialog = findModal(renderedPath(innermost('activeElement')));
  const fullScreen = innermost('fullscreenElement');
  return dialog ?? (fullScreen && !REPLACED.test(fullScreen.localName) ? fullScreen : undefined);
}

/** Nothing can be put inside a full-screen video or canvas, so a question has to end full screen. */
export function leaveFullScreenIfBlocking(): void {
  if (innermost('fullscreenElement') && !usablePart()) document.exitFullscreen().catch(() => {});
}

/** Calls `onChange` whenever `usablePart()`, which is `current` now, may have changed. */
export function watchUsablePart(
  lifetime: Lifetime,
  current: Element | undefined,
  onChange: () => void,
): void {
  // A dialog takes the focus as it opens.
  lifetime.listen(
    window,
    'focusin fullscreenchange',
    () => usablePart() !== current && onChange(),
    true,
  );
  if (current) lifetime.listen(current, 'close', onChange);
}

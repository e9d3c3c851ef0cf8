import { askUser, type Dialog } from '../../../polyfills/index.js';

/** In Chromium a pick counts as a click for this long. In the others, an input's dialog does not. */
const ACTIVATION_MS = 5000;

let lastPickAt = Number.NEGATIVE_INFINITY;

function isSameOriginAsTop(): boolean {
  try {
    return self.origin !== 'null' && top?.origin === self.origin;
  } catch {
    return false;
  }
}

export const needsActivation = (): DOMException =>
  new DOMException('A file picker needs a click or a key press', 'SecurityError');

/** The spec's "verify that the environment is allowed to show a file picker". */
function verifyAllowed(): void {
  if (!isSameOriginAsTop()) {
    throw new DOMException('A frame of another origin may not show a file picker', 'SecurityError');
  }
  const hasJustPicked = performance.now() - lastPickAt < ACTIVATION_MS;
  if (navigator.userActivation?.isActive === false && !hasJustPicked) throw needsActivation();
}

export const cancelled = (): DOMException =>
  new DOMException('The user chose nothing', 'AbortError');

/** Calls `show` before it returns, while the click counts. Rejects if the user cancels. */
export async function showPicker<Answer, Picked>(
  dialog: Dialog,
  show: () => Answer | null | Promise<Answer | null>,
  toPicked: (answer: Answer) => Promise<Picked>,
): Promise<Picked> {
  verifyAllowed();
  const answer = await askUser(dialog, show);
  if (answer == null) throw cancelled();
  const picked = await toPicked(answer);
  // Only now, since a copy may take longer than the activation lasts.
  lastPickAt = performance.now();
  return picked;
}

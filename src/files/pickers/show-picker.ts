import { askUser, type Dialog } from '../../../polyfills/index.js';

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
  if (navigator.userActivation?.isActive === false) throw needsActivation();
}

export const cancelled = (): DOMException =>
  new DOMException('The user chose nothing', 'AbortError');

/** Calls `show` before it returns, while the click counts. Rejects if the user cancels. */
export async function showPicker<Answer>(
  dialog: Dialog,
  show: () => Answer | null | Promise<Answer | null>,
): Promise<Answer> {
  verifyAllowed();
  const answer = await askUser(dialog, show);
  if (answer == null) throw cancelled();
  return answer;
}

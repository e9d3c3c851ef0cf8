export function isModalDialog(node: EventTarget): boolean {
  try {
    return node instanceof Element && node.matches('dialog:modal');
  } catch {
    // A browser without the selector.
    return false;
  }
}

/** The topmost modal dialog. Only that can have the focus, but the focus may also be nowhere. */
export function findModal(focusPath: EventTarget[], isModal = isModalDialog): Element | undefined {
  const dialogs = Array.from(document.getElementsByTagName('dialog')).reverse();
  return [...focusPath, ...dialogs].find(isModal) as Element | undefined;
}

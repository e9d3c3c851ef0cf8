/** Dispatches a cancelable event on the window. Returns false if the page cancelled it. */
export const emit = (type: string, detail: unknown): boolean =>
  window.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));

import type { Pointer } from './capture.js';

/**
 * Watches the nodes that a pressed pointer is in. One that the page takes out and puts back looks
 * as it did, but to the browser the pointer has left it. Calling the result ends the watch.
 */
export function watchRemovals(pointer: Pointer): () => void {
  function note(records: MutationRecord[]): void {
    for (const { removedNodes } of records) {
      for (const node of Array.prototype.slice.call(removedNodes) as Node[]) {
        const depth = pointer.entered.indexOf(node);
        if (depth < 0) continue;
        pointer.entered = pointer.entered.slice(depth + 1);
        pointer.hasLostTarget = true;
      }
    }
  }
  const observer = new MutationObserver(note);
  for (const { parentNode } of pointer.entered) {
    if (parentNode) observer.observe(parentNode, { childList: true });
  }
  return () => {
    note(observer.takeRecords());
    observer.disconnect();
  };
}

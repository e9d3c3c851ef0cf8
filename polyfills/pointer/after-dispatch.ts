import { pathOf } from './tree.js';

/** Runs `finish` when an event, now at the window on its way down, has reached all that it will. */
export function afterDispatch(event: Event, finish: () => void): void {
  const path = pathOf(event);
  const removals: (() => void)[] = [];
  let isDone = false;
  const done = (): void => {
    if (isDone) return;
    isDone = true;
    for (const remove of removals) remove();
    finish();
  };
  for (const node of path) {
    for (const capture of [true, false]) {
      const isLast = !capture && node === path[event.bubbles ? path.length - 1 : 0];
      const listener = (seen: Event): void => {
        if (seen === event && (isLast || event.cancelBubble)) done();
      };
      node.addEventListener(event.type, listener, capture);
      removals.push(() => node.removeEventListener(event.type, listener, capture));
    }
  }
  // stopImmediatePropagation() keeps even those listeners from running. Old browsers have no isTrusted.
  if (event.isTrusted ?? true) setTimeout(done);
  else Promise.resolve().then(done);
}

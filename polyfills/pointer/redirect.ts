import { readFields } from './pointer-event.js';
import { innerTarget, isConnected } from './tree.js';

/** Returns false if the captor cancelled it. */
function fireCopy(captor: Element, type: string, event: MouseEvent): boolean {
  const { detail, cancelable } = event;
  const init = { ...readFields(event), detail, cancelable, bubbles: true, composed: true };
  return captor.dispatchEvent(new MouseEvent(type, init));
}

/** Ends a mouse event at the window, and gives the captor a copy in its place. */
export function redirectMouseEvent(event: MouseEvent, captor: Element | null): void {
  if (!captor || !isConnected(captor) || innerTarget(event) === captor) return;
  event.stopImmediatePropagation();
  const { type } = event;
  // A click must not also follow the link, or tick the box, that it was taken from.
  if (!fireCopy(captor, type, event) || type === 'click') event.preventDefault();
}

interface Clicks {
  /** Announces the end of a captured drag, or with `null` that there is none. */
  expectAt(captor: Element | null): void;
  /** Old browsers send no click where the button went down and up on different elements. */
  supplyIfMissing(mouseup: MouseEvent): void;
}

/** Sends the click that ends a captured drag to the captor. */
export function redirectClicks(): Clicks {
  let clickTarget: Element | null = null;
  const onClick = (event: MouseEvent): void => {
    const captor = clickTarget;
    clickTarget = null;
    if (event.detail) redirectMouseEvent(event, captor);
  };
  window.addEventListener('click', onClick, true);
  window.addEventListener('auxclick', onClick, true);
  return {
    expectAt(captor) {
      clickTarget = captor;
    },
    supplyIfMissing(mouseup) {
      const captor = clickTarget;
      clickTarget = null;
      if (captor && isConnected(captor) && !mouseup.button) fireCopy(captor, 'click', mouseup);
    },
  };
}

import { readFields } from './pointer-event.js';
import { innerTarget, isConnected } from './tree.js';

/** Ends a mouse event at the window, and gives the captor a copy in its place. */
export function redirectMouseEvent(event: MouseEvent, captor: Element | null): void {
  if (!captor || !isConnected(captor) || innerTarget(event) === captor) return;
  event.stopImmediatePropagation();
  const { type, detail, cancelable } = event;
  const init = { ...readFields(event), detail, cancelable, bubbles: true, composed: true };
  // A click must not also follow the link, or tick the box, that it was taken from.
  if (!captor.dispatchEvent(new MouseEvent(type, init)) || type === 'click') event.preventDefault();
}

/** Sends the click that ends a captured drag to the captor. Returns how to announce such an end. */
export function redirectClicks(): (captor: Element | null) => void {
  let clickTarget: Element | null = null;
  const onClick = (event: MouseEvent): void => {
    const captor = clickTarget;
    clickTarget = null;
    if (event.detail) redirectMouseEvent(event, captor);
  };
  window.addEventListener('click', onClick, true);
  window.addEventListener('auxclick', onClick, true);
  return (captor) => {
    clickTarget = captor;
  };
}

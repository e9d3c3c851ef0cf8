import {
  activePointers,
  moveInto,
  type Pointer,
  releaseImplicitly,
  trackPointer,
} from './capture.js';
import { dispatchInput, toPressure } from './dispatch-input.js';
import type { Pep, PepEvent, Phase } from './pep.js';
import { readFields } from './pointer-event.js';
import { browserMayHandle, toGesture } from './touch-action.js';
import { ancestry, elementAt, innerTarget } from './tree.js';

interface Contact {
  pointer: Pointer;
  start: PointerEventInit;
  touched: Element[];
}

function touchFields(phase: Phase, made: PepEvent, pointerId: number): PointerEventInit {
  const buttons = phase === 'down' || phase === 'move' ? 1 : 0;
  return {
    ...readFields(made),
    view: window,
    pointerId,
    button: phase === 'down' || phase === 'up' ? 0 : -1,
    buttons,
    pressure: toPressure({ buttons, pressure: made.pressure }),
    width: (buttons && made.width) || 1,
    height: (buttons && made.height) || 1,
    tiltX: Math.round(made.tiltX ?? 0),
    tiltY: Math.round(made.tiltY ?? 0),
  };
}

/** On the screen, so that a page which scrolls under a still finger gives none. */
const movementBetween = (from: PointerEventInit, to: PointerEventInit): PointerEventInit => ({
  movementX: (to.screenX ?? 0) - (from.screenX ?? 0),
  movementY: (to.screenY ?? 0) - (from.screenY ?? 0),
});

/**
 * Turns touch events into pointer events, and cancels them when the browser starts to scroll.
 * Returns whether the page cancelled the `pointerdown` of the latest primary touch.
 */
export function listenToTouch(pep: Pep): () => boolean {
  const contacts = new Map<number, Contact>();
  const seen = new WeakSet<Event>();
  let lastId = 1;
  let wasDownCancelled = false;
  /** Who has this touch sequence, once a finger has moved far enough to tell. */
  let owner: 'page' | 'browser' | undefined;
  let touchStart: TouchEvent | undefined;
  /** A move that starts a scroll, unless the page's own listeners go on to cancel it. */
  let scrollStart: TouchEvent | undefined;

  function finish(key: number, phase: Phase, { pointer }: Contact, hit: Element | null): void {
    contacts.delete(key);
    dispatchInput(pointer, phase, hit);
    releaseImplicitly(pointer);
    moveInto(pointer, null);
    activePointers().delete(pointer.fields.pointerId ?? 0);
  }

  function settleScroll(): void {
    if (!scrollStart) return;
    owner = scrollStart.defaultPrevented || touchStart?.defaultPrevented ? 'page' : 'browser';
    scrollStart = undefined;
    if (owner === 'page') return;
    contacts.forEach((contact, key) => {
      const { pointer } = contact;
      pointer.fields = {
        ...pointer.fields,
        button: 0,
        buttons: 0,
        pressure: 0,
        width: 1,
        height: 1,
      };
      finish(key, 'cancel', contact, pointer.entered[0] as Element);
    });
  }

  function decideOwner(event: TouchEvent, { pointer: { fields }, start, touched }: Contact): void {
    const dx = (fields.clientX ?? 0) - (start.clientX ?? 0);
    const dy = (fields.clientY ?? 0) - (start.clientY ?? 0);
    const gesture = toGesture(dx, dy, contacts.size);
    if (owner || !gesture) return;
    if (browserMayHandle(touched, gesture)) {
      scrollStart = event;
      setTimeout(settleScroll);
    } else {
      owner = 'page';
    }
  }

  function begin(event: TouchEvent, made: PepEvent): void {
    const target = event.changedTouches.length > 1 ? elementAt(made) : innerTarget(event);
    // Events for a removed element still go to it, and no longer reach the window.
    if (target) listen(target);
    const pointer = trackPointer(touchFields('down', made, ++lastId));
    const touched = ancestry(target).filter(
      (node) => node.nodeType === Node.ELEMENT_NODE,
    ) as Element[];
    contacts.set(made.pointerId, { pointer, start: pointer.fields, touched });
    const isAllowed = dispatchInput(pointer, 'down', target, true);
    if (made.isPrimary) wasDownCancelled = !isAllowed;
  }

  function onTouch(event: TouchEvent): void {
    if (seen.has(event)) return;
    seen.add(event);
    settleScroll();
    const { type, touches, changedTouches, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (type === 'touchstart' && touches.length === changedTouches.length) {
      owner = undefined;
      touchStart = event;
    }
    // A copy, because PEP cancels every move, which would stop the page from scrolling.
    const copy = {
      type,
      touches,
      changedTouches,
      altKey,
      ctrlKey,
      metaKey,
      shiftKey,
      preventDefault() {},
    };
    for (const { phase, made } of pep.translate(type, copy)) {
      const contact = contacts.get(made.pointerId);
      if (phase === 'down' && owner !== 'browser') begin(event, made);
      if (!contact || phase === 'down') continue;
      const { pointerId = 0, isPrimary } = contact.start;
      const movement = phase === 'move' && movementBetween(contact.pointer.fields, made);
      contact.pointer.fields = { ...touchFields(phase, made, pointerId), ...movement, isPrimary };
      if (phase === 'move') {
        dispatchInput(contact.pointer, phase, elementAt(made));
        decideOwner(event, contact);
      } else {
        finish(made.pointerId, phase, contact, elementAt(made));
      }
    }
    if (type === 'touchmove' && owner === 'page' && event.cancelable) event.preventDefault();
  }

  function listen(target: EventTarget): void {
    for (const type of pep.touchEvents) {
      // Only a move is ever cancelled. iOS ignores that from a listener added during the touch.
      const options = { capture: true, passive: type !== 'touchmove' };
      target.addEventListener(type, onTouch as EventListener, options);
    }
  }

  listen(window);
  return () => wasDownCancelled;
}

import { afterDispatch } from './after-dispatch.js';
import {
  activePointers,
  moveInto,
  type Pointer,
  releaseImplicitly,
  trackPointer,
} from './capture.js';
import { aim, dispatchInput, toPressure } from './dispatch-input.js';
import type { Pep } from './pep.js';
import { readFields } from './pointer-event.js';
import { redirectClicks, redirectMouseEvent } from './redirect.js';
import { elementAt, innerTarget, isConnected } from './tree.js';

interface DeviceHints {
  sourceCapabilities?: { firesTouchEvents: boolean } | null;
  mozInputSource?: number;
}

const MOUSE_ID = 1;
const MOZ_SOURCE_PEN = 2;

function mouseFields(event: MouseEvent & DeviceHints, made: PointerEventInit): PointerEventInit {
  const { button, buttons = event.buttons, pressure } = made;
  return {
    ...readFields(event),
    button,
    buttons,
    pressure: toPressure({ buttons, pressure }),
    pointerId: MOUSE_ID,
    pointerType: event.mozInputSource === MOZ_SOURCE_PEN ? 'pen' : 'mouse',
    isPrimary: true,
  };
}

/** Turns mouse events into pointer events at the window, before any listener can stop them. */
export function listenToMouse(pep: Pep, wasTouchCancelled: () => boolean): void {
  const clicks = redirectClicks();
  // PEP's guess comes last, since it also drops a real mouse near a recent touch.
  const isFromTouch = (event: MouseEvent & DeviceHints): boolean | undefined =>
    event.sourceCapabilities?.firesTouchEvents ?? pep.followsTouch(event);
  let wasDownCancelled = false;
  let isRedirecting = false;
  // Also while WebKit pretends that the mouse is over the target of a click.
  let isSettling = false;

  /** The boundary events of a capture's end follow the click, unless a later event is sooner. */
  function settle(
    pointer: Pointer,
    fields: PointerEventInit,
    event: MouseEvent,
    hit: Element,
  ): void {
    if (pointer.fields !== fields) return;
    clicks.supplyIfMissing(event);
    isSettling = false;
    aim(pointer, hit);
  }

  function onInput(event: MouseEvent): void {
    if (isRedirecting) return;
    if (isFromTouch(event)) {
      if (wasTouchCancelled()) event.stopImmediatePropagation();
      return;
    }
    const hit = innerTarget(event);
    // A copy, because PEP writes to the event where the browser reports no `buttons`.
    const { which, webkitForce } = event as MouseEvent & { webkitForce?: number };
    const copy = { ...readFields(event), which, ...(webkitForce !== undefined && { webkitForce }) };
    for (const { phase: reported, made } of pep.translate(event.type, copy)) {
      const pointer = trackPointer(mouseFields(event, made));
      // The button was released outside the window, where we could not see it.
      if (reported === 'move' && !made.buttons) {
        wasDownCancelled = false;
        releaseImplicitly(pointer);
      }
      const isAllowed = dispatchInput(pointer, reported, hit);
      const { captor } = pointer;
      if (reported === 'down') wasDownCancelled = !isAllowed;
      if (wasDownCancelled) {
        event.stopImmediatePropagation();
        if (reported === 'down') event.preventDefault();
      } else {
        isRedirecting = true;
        redirectMouseEvent(event, captor);
        isRedirecting = false;
      }
      const isUp = reported === 'up';
      clicks.expectAt(isUp ? captor : null);
      if (isUp) {
        wasDownCancelled = false;
        if (event.cancelBubble) releaseImplicitly(pointer);
        else afterDispatch(event, () => releaseImplicitly(pointer));
      }
      isSettling = isUp || (!!captor && !isConnected(captor));
      if (isSettling) setTimeout(settle, 0, pointer, pointer.fields, event, hit);
    }
  }

  function onBoundary(event: MouseEvent): void {
    const known = activePointers().get(MOUSE_ID);
    if (isSettling || isFromTouch(event) || known?.captor || known?.pending) return;
    // Safari has no `buttons` before 11.1.
    const buttons = event.buttons ?? known?.fields.buttons;
    const pointer = trackPointer(mouseFields(event, { button: -1, buttons }));
    if (event.type === 'mouseover') moveInto(pointer, innerTarget(event));
    else moveInto(pointer, event.relatedTarget && elementAt(event));
  }

  function onDragStart(event: DragEvent): void {
    const pointer = activePointers().get(MOUSE_ID);
    if (event.defaultPrevented || !pointer?.isDown) return;
    // The browser sends no mouseup after a drag, so let PEP know that the button is up.
    pep.translate('mouseup', { button: 0, buttons: 0 });
    trackPointer(mouseFields(event, { button: 0, buttons: 0 }));
    dispatchInput(pointer, 'cancel', innerTarget(event));
    releaseImplicitly(pointer);
    moveInto(pointer, null);
  }

  for (const type of pep.mouseEvents) {
    const listener = /over|out/.test(type) ? onBoundary : onInput;
    window.addEventListener(type, listener as EventListener, true);
  }
  window.addEventListener('dragstart', onDragStart);
}

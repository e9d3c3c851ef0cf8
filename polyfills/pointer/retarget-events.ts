import { afterDispatch } from './after-dispatch.js';
import {
  activePointers,
  moveInto,
  type Pointer,
  processPendingCapture,
  releaseImplicitly,
  touchesScreen,
  trackPointer,
} from './capture.js';
import { BOUNDARY_EVENTS, INPUT_EVENTS } from './handler-properties.js';
import { firePointerEvent, ownEvents, readFields } from './pointer-event.js';
import { redirectClicks } from './redirect.js';
import { ancestry, innerTarget } from './tree.js';

/** Adds capture to the pointer events that someone else makes: the browser, or a test. */
export function retargetEvents(): void {
  const clicks = redirectClicks();

  function end(pointer: Pointer, type: string, hit: Element): void {
    const { captor, fields } = pointer;
    const isGone = touchesScreen(fields) || type === 'pointercancel';
    clicks.expectAt(isGone ? null : captor);
    releaseImplicitly(pointer);
    if (isGone) activePointers().delete(fields.pointerId ?? 0);
    else if (captor) moveInto(pointer, hit);
  }

  function onInput(event: Event): void {
    if (ownEvents().has(event)) return;
    const { type } = event;
    const hit = innerTarget(event);
    const pointer = trackPointer(readFields(event));
    const wasCaptured = pointer.captor;
    processPendingCapture(pointer);
    if (wasCaptured && !pointer.captor) moveInto(pointer, hit);
    if (type === 'pointerdown') {
      clicks.expectAt(null);
      pointer.isDown = true;
      if (touchesScreen(pointer.fields)) pointer.pending = hit;
    }
    const isEnd = type === 'pointerup' || type === 'pointercancel';
    if (isEnd) pointer.isDown = false;
    const finish = (): void => end(pointer, type, hit);
    const target = pointer.captor ?? hit;
    pointer.entered = ancestry(target);
    if (target === hit) {
      if (isEnd) afterDispatch(event, finish);
      return;
    }
    event.stopImmediatePropagation();
    if (!firePointerEvent(target, type, pointer.fields)) event.preventDefault();
    if (isEnd) finish();
  }

  function onBoundary(event: Event): void {
    if (ownEvents().has(event)) return;
    const pointer = activePointers().get((event as PointerEvent).pointerId ?? 0);
    if (pointer?.captor || pointer?.pending) event.stopImmediatePropagation();
  }

  for (const type of INPUT_EVENTS) window.addEventListener(type, onInput, true);
  for (const type of BOUNDARY_EVENTS) window.addEventListener(type, onBoundary, true);
}

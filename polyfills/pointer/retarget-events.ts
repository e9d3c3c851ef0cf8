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

/** Runs `finish` when an event, now at the window on its way down, has reached all that it will. */
function afterDispatch(event: Event, finish: () => void): void {
  const path = event.composedPath();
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
  // stopImmediatePropagation() keeps even those listeners from running.
  if (event.isTrusted) setTimeout(done);
  else Promise.resolve().then(done);
}

/** Adds capture to the pointer events that someone else makes: the browser, or a test. */
export function retargetEvents(): void {
  const setClickTarget = redirectClicks();

  function end(pointer: Pointer, type: string, hit: Element): void {
    const { captor, fields } = pointer;
    const isGone = touchesScreen(fields) || type === 'pointercancel';
    setClickTarget(isGone ? null : captor);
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
      setClickTarget(null);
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

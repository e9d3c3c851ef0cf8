import { createError, defineCaptureMethods } from './capture-methods.js';
import { hasStandardCapture, isSimulatedDOM } from './detect.js';
import { defineHandlerProperties } from './handler-properties.js';
import { definePointerEvent } from './pointer-event.js';
import { retargetEvents } from './retarget-events.js';

function renameInvalidPointerId(method: 'setPointerCapture' | 'releasePointerCapture'): void {
  const original = Element.prototype[method];
  Element.prototype[method] = function (this: Element, pointerId: number): void {
    try {
      original.call(this, pointerId);
    } catch (error) {
      const { name, message } = error as Error;
      throw /InvalidPointerId/.test(name + message) ? createError(message, 'NotFoundError') : error;
    }
  };
}

/** Supplies pointer capture, before it returns, where pointer events come without it: jsdom and happy-dom. */
export function installPointerCapture(): void {
  if (typeof window === 'undefined' || hasStandardCapture()) return;
  if (typeof Element.prototype.setPointerCapture === 'function' && !isSimulatedDOM()) {
    renameInvalidPointerId('setPointerCapture');
    renameInvalidPointerId('releasePointerCapture');
    return;
  }
  // jsdom has none before 27. In a browser, the name would hide that the events are missing too.
  if (!window.PointerEvent && isSimulatedDOM()) definePointerEvent();
  defineCaptureMethods();
  defineHandlerProperties();
  retargetEvents();
}

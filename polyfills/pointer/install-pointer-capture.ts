import { intercept } from '../intercept.js';
import { defineCaptureMethods } from './capture-methods.js';
import { hasStandardCapture } from './detect.js';
import { defineHandlerProperties } from './handler-properties.js';
import { retargetEvents } from './retarget-events.js';

function renameInvalidPointerId(method: string): void {
  intercept(Element.prototype, method, (original, self, args) => {
    try {
      return original.apply(self, args);
    } catch (error) {
      const { name, message } = error as Error;
      throw /InvalidPointerId/.test(name + message)
        ? new DOMException(message, 'NotFoundError')
        : error;
    }
  });
}

/** Supplies pointer capture, before it returns, where there are pointer events without it (jsdom). */
export function installPointerCapture(): void {
  if (typeof window === 'undefined' || hasStandardCapture()) return;
  if (typeof Element.prototype.setPointerCapture === 'function') {
    renameInvalidPointerId('setPointerCapture');
    renameInvalidPointerId('releasePointerCapture');
    return;
  }
  defineCaptureMethods();
  defineHandlerProperties();
  retargetEvents();
}

// The whole pointer polyfill, which is loaded only where it is needed. It must run in browsers as
// old as Chromium 38 and Safari 9, so this folder uses no newer built-ins, and loops only over arrays.
import { emulated } from '../helpers/emulated.js';
import { defineCaptureMethods } from './capture-methods.js';
import { isSimulatedDOM } from './detect.js';
import { defineHandlerProperties } from './handler-properties.js';
import { installPointerCapture } from './install-pointer-capture.js';
import { listenToMouse } from './mouse-source.js';
import { connectPep } from './pep.js';
import { definePointerEvent } from './pointer-event.js';
import { listenToTouch } from './touch-source.js';

/** Supplies what is missing of Pointer Events and capture, before it returns. */
export function installPointerPolyfill(): void {
  // A test fires its own pointer events beside its mouse events, so none may be made from those.
  if (window.PointerEvent || isSimulatedDOM()) {
    installPointerCapture();
    return;
  }
  emulated().add('pointerEvents');
  definePointerEvent();
  defineCaptureMethods();
  defineHandlerProperties();
  if (navigator.maxTouchPoints === undefined) {
    const value = 'ontouchstart' in window ? 1 : 0;
    Object.defineProperty(navigator, 'maxTouchPoints', { value, configurable: true });
  }
  const pep = connectPep();
  listenToMouse(pep, listenToTouch(pep));
}

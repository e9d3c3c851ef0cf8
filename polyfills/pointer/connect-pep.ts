import { emulated } from '../emulated.js';
import { defineCaptureMethods } from './capture-methods.js';
import { defineHandlerProperties } from './handler-properties.js';
import { listenToMouse } from './mouse-source.js';
import { type Pep, takeOver } from './pep.js';
import { definePointerEvent } from './pointer-event.js';
import { listenToTouch } from './touch-source.js';

/** PEP installs itself as it loads. Call this before, and the function that it returns after. */
export function preparePep(): (pep: Pep) => void {
  // PEP would define these for good, so that they could not be replaced.
  defineCaptureMethods();
  const maxTouchPoints = navigator.maxTouchPoints ?? Number('ontouchstart' in window);
  const restoreTouchPoints = (): unknown =>
    Object.defineProperty(navigator, 'maxTouchPoints', {
      value: maxTouchPoints,
      configurable: true,
    });
  restoreTouchPoints();

  return ({ dispatcher }) => {
    restoreTouchPoints();
    // Another copy of the library may have got there while PEP was loading.
    if (emulated().has('pointerEvents')) return;
    emulated().add('pointerEvents');
    definePointerEvent();
    defineHandlerProperties();
    const translate = takeOver(dispatcher);
    const { eventSources } = dispatcher;
    listenToMouse(eventSources, translate, listenToTouch(eventSources, translate));
  };
}

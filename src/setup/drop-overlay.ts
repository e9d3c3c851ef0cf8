import { findConnected, type Lifetime } from '../core/index.js';
import { defineDropOverlay, OVERLAY_EVENTS } from '../ui/plain/index.js';
import { addElement } from './elements.js';

/** Adds an overlay when there is first something to show, unless the page has its own. */
export function provideDropOverlay(lifetime: Lifetime): void {
  defineDropOverlay();
  lifetime.listen(window, OVERLAY_EVENTS, (event) => {
    if (event.defaultPrevented || findConnected('pwa-drop-overlay')) return;
    addElement('pwa-drop-overlay', lifetime).handleEvent(event);
  });
}

// Lets a video grow inside its full-screen wrapper. It takes the room that the wrapper's other content leaves.
import { css } from 'lit';
import type { Lifetime } from '../../core/index.js';
import { addPageStyles } from '../sheets.js';

const GROWS = 'data-pwa-grows';
const COLUMN = 'data-pwa-column';

// Only what undoes the size that the video has in the page is important. So a page's own full-screen layout stays.
const STYLES = css`
  [data-pwa-column] {
    display: flex !important;
    flex-direction: column;
  }
  :fullscreen [data-pwa-grows] {
    flex: 1 1 0;
    width: 100% !important;
    max-width: none !important;
    height: 100%;
    min-height: 50vh;
    max-height: none !important;
    border-radius: 0;
  }
`;

export function fillScreen(video: HTMLVideoElement, frame: Element, lifetime: Lifetime): void {
  addPageStyles(video, STYLES, lifetime);

  function mark(element: Element, name: string): void {
    element.setAttribute(name, '');
    lifetime.add(() => element.removeAttribute(name));
  }
  for (let inner: Element = video; inner !== frame && inner.parentElement; ) {
    mark(inner, GROWS);
    inner = inner.parentElement;
    // A grid or a row of the page's own is left as it is.
    if (!/flex|grid|contents/.test(getComputedStyle(inner).display)) mark(inner, COLUMN);
  }
}

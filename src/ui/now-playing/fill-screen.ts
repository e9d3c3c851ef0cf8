// Lets a video grow inside its full-screen wrapper. It takes the room that the wrapper's other content leaves.
import { css } from 'lit';
import type { Lifetime } from '../../core/index.js';
import { createSheet } from '../create-sheet.js';

const GROWS = 'data-pwa-grows';
const COLUMN = 'data-pwa-column';
/** On the video, while the bar is over it. */
export const COVERED = 'data-pwa-covered';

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
  :fullscreen video[data-pwa-grows]:not([data-pwa-covered]) {
    cursor: none;
  }
  /* Firefox lets no page move the captions. */
  [data-pwa-covered]::-webkit-media-text-track-container {
    transform: translateY(-88px);
  }
`;

export function fillScreen(video: HTMLVideoElement, frame: Element, lifetime: Lifetime): void {
  const root = video.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets) return;
  const sheet = createSheet(window, STYLES);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  lifetime.add(() => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  });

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

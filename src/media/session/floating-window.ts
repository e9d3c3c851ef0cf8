// https://wicg.github.io/document-picture-in-picture/
import { createLifetime, type Lifetime } from '../../core/index.js';

interface DocumentPictureInPicture extends EventTarget {
  window: Window | null;
}

/** Calls `start` for the page's Document Picture-in-Picture window, now and each time that one opens. */
export function inFloatingWindow(
  lifetime: Lifetime,
  start: (whileOpen: Lifetime, view: Window) => void,
): void {
  const floating = (window as { documentPictureInPicture?: DocumentPictureInPicture })
    .documentPictureInPicture;
  function onEnter(): void {
    const view = floating?.window;
    if (!view) return;
    const whileOpen = createLifetime();
    lifetime.add(whileOpen.dispose);
    whileOpen.listen(view, 'pagehide', whileOpen.dispose);
    start(whileOpen, view);
  }
  if (floating) lifetime.listen(floating, 'enter', onEnter);
  onEnter();
}

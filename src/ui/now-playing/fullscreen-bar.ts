// In full screen the card is a bar over the picture, which gets out of the way while the video plays.
import { type Lifetime, setPageTimer, type Timer } from '../../core/index.js';
import { COVERED } from './fill-screen.js';
import type { View } from './view.js';

/** Time to find a button. Other players wait 2 or 3 seconds. */
const REST_AFTER_MS = 3000;

export class FullscreenBar {
  isResting = false;
  private isUserIdle = false;
  private isUnderMouse = false;
  private timer?: Timer;

  constructor(
    private readonly view: View,
    private readonly video: HTMLVideoElement,
    frame: Element,
    lifetime: Lifetime,
  ) {
    // A touch wakes it only by its click. Any sooner, and that tap would press a button that it could not see.
    lifetime.listen(frame, 'pointermove', (event: PointerEvent) => {
      const isTouch = event.pointerType === 'touch';
      const isOnBar = event.composedPath().includes(view.element);
      this.isUnderMouse = isOnBar && !isTouch;
      if (isOnBar || !isTouch) this.wake();
    });
    lifetime.listen(window, 'click keydown', this.wake, true);
    lifetime.add(() => {
      clearTimeout(this.timer);
      video.removeAttribute(COVERED);
    });
    this.wake();
  }

  private readonly wake = (): void => {
    this.isUserIdle = false;
    if (this.isResting) this.view.refresh();
    clearTimeout(this.timer);
    this.timer = setPageTimer(() => {
      this.isUserIdle = true;
      this.view.refresh();
    }, REST_AFTER_MS);
  };

  /** Call it before each render. */
  update(isMenuOpen: boolean): void {
    const isNeeded = this.video.paused || !!this.video.error || isMenuOpen || this.isUnderMouse;
    this.isResting = this.isUserIdle && !isNeeded;
    this.video.toggleAttribute(COVERED, !this.isResting);
  }
}

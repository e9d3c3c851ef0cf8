// In full screen the card is a bar over the picture, which gets out of the way while the video plays.
import { type CSSResult, css } from 'lit';
import { createLifetime, type Lifetime, setPageTimer, type Timer } from '../../core/index.js';
import { addPageStyles } from '../sheets.js';
import type { View } from './view.js';

/** Time to find a button. Other players wait 2 or 3 seconds. */
const REST_AFTER_MS = 3000;

/** The captions move above the bar, except in Firefox, which lets no page move them. The cursor goes with the bar. */
const pageStyles = (barHeight: number): CSSResult =>
  barHeight
    ? css`:fullscreen video::-webkit-media-text-track-container { transform: translateY(-${barHeight}px) }`
    : css`:fullscreen video { cursor: none }`;

export class FullscreenBar {
  isResting = false;
  private isUserIdle = false;
  private isUnderMouse = false;
  private timer?: Timer;
  private styled?: { height: number; lifetime: Lifetime };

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
    lifetime.listen(window, 'resize', view.refresh);
    lifetime.add(() => {
      clearTimeout(this.timer);
      this.styled?.lifetime.dispose();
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
  }

  /** Call it after each render. */
  makeRoom(): void {
    const height = this.isResting ? 0 : (this.view.find('[part=card]')?.offsetHeight ?? 0);
    if (height === this.styled?.height) return;
    this.styled?.lifetime.dispose();
    this.styled = { height, lifetime: createLifetime() };
    addPageStyles(this.video, pageStyles(height), this.styled.lifetime);
  }
}

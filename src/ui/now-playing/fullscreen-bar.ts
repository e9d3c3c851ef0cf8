// In full screen the card is a bar over the picture, which gets out of the way while the video plays.
import { type CSSResult, css } from 'lit';
import {
  createLifetime,
  isFirefox,
  type Lifetime,
  setPageTimer,
  type Timer,
} from '../../core/index.js';
import { shownCaptions } from '../../media/index.js';
import { addPageStyles } from '../sheets.js';
import type { View } from './view.js';

/** Time to find a button. Other players wait 2 or 3 seconds. */
const REST_AFTER_MS = 3000;

const HIDE_CURSOR = css`:fullscreen video { cursor: none }`;

/** Firefox lets no page move the captions alone, so there the picture moves with them. */
const liftCaptions = (pixels: number): CSSResult =>
  isFirefox()
    ? css`:fullscreen video { box-sizing: border-box; padding-bottom: ${pixels}px }`
    : css`:fullscreen video::-webkit-media-text-track-container { transform: translateY(-${pixels}px) }`;

export class FullscreenBar {
  isResting = false;
  private isUserIdle = false;
  private isUnderMouse = false;
  private timer?: Timer;
  private styled?: { text: string; lifetime: Lifetime };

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

  /** Call it after each render. It keeps the captions clear of the bar. */
  makeRoom(): void {
    const covered = shownCaptions(this.video) && this.view.find('[part=card]')?.offsetHeight;
    const styles = this.isResting ? HIDE_CURSOR : liftCaptions(covered ?? 0);
    if (styles.cssText === this.styled?.text) return;
    this.styled?.lifetime.dispose();
    this.styled = { text: styles.cssText, lifetime: createLifetime() };
    addPageStyles(this.video, styles, this.styled.lifetime);
  }
}

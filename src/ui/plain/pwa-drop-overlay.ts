import { defineElement, type Lifetime, setPageTimer, type Timer } from '../../core/index.js';
import { OVERLAY_STYLES } from './overlay-styles.js';
import { type Button, dragView, noticeView } from './overlay-view.js';
import { PlainElement } from './plain-element.js';
import { OVERLAY_TEXT } from './text.js';
import { leaveFullScreenIfBlocking } from './usable-part.js';

/** A page hears no more of a drag that has gone into one of these. */
const FRAMES = /^(iframe|frame|object|embed)$/;

/** The launcher's events that the overlay shows. */
export const OVERLAY_EVENTS = 'pwa-filedrag pwa-filesrejected pwa-launchblocked pwa-launchfailed';

interface Notice {
  text: keyof typeof OVERLAY_TEXT;
  names: string[];
  limit?: number;
  /** For files that wait for the user to choose. */
  choice?: { open(): void; openHere?(): void };
}

/**
 * Says what can be dropped during a drag, and afterwards what was refused, waits or was lost.
 * It lets the drop through to what is underneath, which may be the app's own drop zone.
 *
 * @tag pwa-drop-overlay
 * @attr strings - Replaces any of the English text, as JSON.
 * @csspart overlay
 * @csspart card
 * @csspart title
 * @csspart types
 * @csspart refused
 * @csspart blocked
 * @csspart open
 * @csspart open-here
 * @csspart close
 */
export class PwaDropOverlay extends PlainElement<typeof OVERLAY_TEXT> {
  protected readonly english = OVERLAY_TEXT;
  protected readonly styles: string = OVERLAY_STYLES;
  /** Set while files are over the page. */
  private extensions?: string[];
  private hideTimer?: Timer;
  /** The last is shown. An offer waits under later notices, since it holds the user's files. */
  private notices: Notice[] = [];

  protected override start(lifetime: Lifetime): void {
    const onEvent = (event: Event): void => this.handleEvent(event);
    lifetime.listen(window, OVERLAY_EVENTS, onEvent);
    lifetime.listen(
      window,
      'dragover dragleave drop dragend mousemove pointerdown keydown',
      onEvent,
      true,
    );
  }

  /** @internal */
  handleEvent(event: Event): void {
    const { type, detail, relatedTarget, key } = event as CustomEvent & DragEvent & KeyboardEvent;
    if (type === 'pwa-filedrag') {
      clearTimeout(this.hideTimer);
      this.showDrag(detail.extensions);
    } else if (type === 'pwa-filesrejected') {
      const { rejected: names, limit } = detail;
      this.showNotice({ text: limit ? 'tooMany' : 'refused', names, limit });
    } else if (type === 'pwa-launchblocked') {
      const text = detail.hasTabFailed ? 'tabFailed' : 'blocked';
      if (!event.defaultPrevented)
        this.showNotice({ text, names: detail.fileNames, choice: detail });
      event.preventDefault();
    } else if (type === 'pwa-launchfailed') {
      const text = detail.reason === 'too-large' ? 'tooLarge' : 'lost';
      if (!event.defaultPrevented) this.showNotice({ text, names: [] });
    } else if (type === 'dragover') {
      // The launcher says again that the drag is its own, unless the app has taken it.
      clearTimeout(this.hideTimer);
      this.hideTimer = setPageTimer(() => this.showDrag(undefined));
    } else if (type === 'dragleave') {
      if (!relatedTarget || FRAMES.test((relatedTarget as Element).localName))
        this.showDrag(undefined);
    } else if (key === 'Escape' && this.notices.length) {
      this.dismiss();
    } else {
      this.showDrag(undefined);
    }
  }

  private showDrag(extensions: string[] | undefined): void {
    if (String(extensions) === String(this.extensions)) return;
    this.extensions = extensions;
    this.notices = this.notices.filter(({ choice }) => choice || !extensions);
    this.render();
  }

  private showNotice(notice: Notice): void {
    this.extensions = undefined;
    if (notice.choice) leaveFullScreenIfBlocking();
    this.notices.push(notice);
    this.render();
  }

  private dismiss(): void {
    this.giveFocusBack();
    this.notices.pop();
    this.render();
  }

  private button(text: keyof typeof OVERLAY_TEXT, afterClosing?: () => void): Button {
    const onClick = (): void => {
      this.dismiss();
      afterClosing?.();
    };
    return { label: this.text(text), onClick };
  }

  private renderNotice({ text, names, limit, choice }: Notice): HTMLElement {
    const choices: Record<string, Button> = {};
    // A launcher of an earlier release offers only the new tab.
    if (choice?.openHere) choices['open-here'] = this.button('openHere', choice.openHere);
    if (choice) choices.open = this.button('openInNewTab', choice.open);
    const message = this.text(text, { names: this.listOf(names), limit: limit?.toLocaleString() });
    return noticeView(message, this.button('close'), choices);
  }

  protected render(): void {
    const notice = this.notices[this.notices.length - 1];
    this.present(
      this.extensions
        ? dragView(this.text('drop'), this.extensions)
        : notice && this.renderNotice(notice),
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pwa-drop-overlay': PwaDropOverlay;
  }
}

export const defineDropOverlay = (): void => defineElement('pwa-drop-overlay', PwaDropOverlay);

import {
  connectedElements,
  createLifetime,
  type Lifetime,
  setPageTimer,
  type Timer,
} from '../../core/index.js';
import { OVERLAY_STYLES } from './overlay-styles.js';
import { type Button, dragView, noticeView } from './overlay-view.js';
import { raise } from './raise.js';
import { fillIn, OVERLAY_TEXT } from './text.js';
import { THEME } from './theme.js';

const MOST_NAMES = 3;
/** A page hears no more of a drag that has gone into one of these. */
const FRAMES = /^(iframe|frame|object|embed)$/;

/** The launcher's events that the overlay shows. */
export const OVERLAY_EVENTS = 'pwa-filedrag pwa-filesrejected pwa-launchblocked pwa-launchfailed';

interface Notice {
  text: keyof typeof OVERLAY_TEXT;
  names: string[];
  /** For files that wait for the user to choose. */
  choice?: { open(): void; openHere?(): void };
}

type OverlayStrings = Partial<typeof OVERLAY_TEXT> & Record<string, string | undefined>;

// A server has no HTMLElement, and imports this all the same.
const Base = (typeof HTMLElement === 'function' ? HTMLElement : Object) as typeof HTMLElement;

function addStyles(root: ShadowRoot): void {
  const text = THEME + OVERLAY_STYLES;
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    root.adoptedStyleSheets = [sheet];
  } else {
    root.appendChild(document.createElement('style')).textContent = text;
  }
}

function parseStrings(json: string | null): OverlayStrings | null {
  try {
    return JSON.parse(json ?? 'null');
  } catch {
    return null;
  }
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
export class PwaDropOverlay extends Base {
  /** Already resolved, since it renders at once. For code that awaits any of the elements. */
  readonly updateComplete: Promise<boolean> = Promise.resolve(true);

  private givenStrings: OverlayStrings | null = null;
  private lifetime?: Lifetime;
  private view?: HTMLElement;
  /** Set while files are over the page. */
  private extensions?: string[];
  private hideTimer?: Timer;
  /** The last is shown. An offer waits under later notices, since it holds the user's files. */
  private notices: Notice[] = [];
  private focusCameFrom?: HTMLElement | null;

  static get observedAttributes(): string[] {
    return ['strings'];
  }

  /** Replaces any of the English text. As an attribute, JSON. */
  get strings(): OverlayStrings | null {
    return this.givenStrings;
  }

  set strings(strings: OverlayStrings | null) {
    this.givenStrings = strings;
    this.render();
  }

  attributeChangedCallback(_name: string, _before: string | null, json: string | null): void {
    this.strings = parseStrings(json);
  }

  connectedCallback(): void {
    // What the page assigned before the element was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'strings');
    if (early && Reflect.deleteProperty(this, 'strings')) this.strings = early.value;
    if (!this.shadowRoot) addStyles(this.attachShadow({ mode: 'open' }));

    connectedElements().add(this);
    this.lifetime = createLifetime();
    const onEvent = (event: Event): void => this.handleEvent(event);
    this.lifetime.listen(window, OVERLAY_EVENTS, onEvent);
    this.lifetime.listen(
      window,
      'dragover dragleave drop dragend mousemove pointerdown keydown',
      onEvent,
      true,
    );
    this.render();
  }

  disconnectedCallback(): void {
    connectedElements().delete(this);
    this.lifetime?.dispose();
  }

  /** @internal */
  handleEvent(event: Event): void {
    const { type, detail, relatedTarget, key } = event as CustomEvent & DragEvent & KeyboardEvent;
    if (type === 'pwa-filedrag') {
      clearTimeout(this.hideTimer);
      this.showDrag(detail.extensions);
    } else if (type === 'pwa-filesrejected') {
      this.showNotice({ text: 'refused', names: detail.rejected });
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
    this.notices.push(notice);
    this.render();
  }

  private dismiss(): void {
    if (this.shadowRoot?.activeElement) this.focusCameFrom?.focus();
    this.focusCameFrom = undefined;
    this.notices.pop();
    this.render();
  }

  private text(id: keyof typeof OVERLAY_TEXT, values: Record<string, unknown> = {}): string {
    return fillIn(this.strings?.[id] ?? OVERLAY_TEXT[id], values);
  }

  private listOf(all: string[]): string {
    // Isolated, so that a name cannot turn the text around it.
    const names = all
      .slice(0, MOST_NAMES)
      .map((name) => `\u2068${name}\u2069`)
      .join(', ');
    const count = all.length - MOST_NAMES;
    return count > 0 ? this.text('andMore', { names, count }) : names;
  }

  private button(text: keyof typeof OVERLAY_TEXT, afterClosing?: () => void): Button {
    const onClick = (): void => {
      this.dismiss();
      afterClosing?.();
    };
    return { label: this.text(text), onClick };
  }

  private renderNotice({ text, names, choice }: Notice): HTMLElement {
    const choices: Record<string, Button> = {};
    // A launcher of an earlier release offers only the new tab.
    if (choice?.openHere) choices['open-here'] = this.button('openHere', choice.openHere);
    if (choice) choices.open = this.button('openInNewTab', choice.open);
    const message = this.text(text, { names: this.listOf(names) });
    const view = noticeView(message, this.button('close'), choices);
    view.addEventListener('focusin', ({ relatedTarget }) => {
      const from = relatedTarget as HTMLElement | null;
      if (!view.contains(from)) this.focusCameFrom = from;
    });
    return view;
  }

  private render(): void {
    const notice = this.notices[this.notices.length - 1];
    this.view?.remove();
    if (this.extensions) this.view = dragView(this.text('drop'), this.extensions);
    else this.view = notice && this.renderNotice(notice);
    if (this.view) this.shadowRoot?.append(this.view);
    raise(this.view);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pwa-drop-overlay': PwaDropOverlay;
  }
}

/** Does nothing where another copy of the library has defined it, or where there are no custom elements. */
export function defineDropOverlay(): void {
  if (typeof customElements === 'undefined' || customElements.get('pwa-drop-overlay')) return;
  customElements.define('pwa-drop-overlay', PwaDropOverlay);
}

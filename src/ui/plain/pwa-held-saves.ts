import { defineElement } from '../../core/index.js';
import { element } from './dom.js';
import { HELD_STYLES } from './held-styles.js';
import { PlainElement } from './plain-element.js';
import { HELD_TEXT } from './text.js';

export interface HeldSavesDetail {
  /** The files whose newest content is held. */
  paths: string[];
  /** What the app has removed from a folder, and the user still has. */
  removed: string[];
  /** Downloads all that is held, and then lets go of it. */
  download(): Promise<void>;
  discard(): Promise<void>;
}

export interface NoticeContent {
  held?: HeldSavesDetail;
  /** A copy for `keepFiles` that is under way. `done` goes from 0 to 1. */
  copying?: { names: string[]; done: number };
}

type TextId = keyof typeof HELD_TEXT;

/** The user has to delete these by hand, so the list is long. */
const MOST_REMOVED_NAMES = 200;

const namesOf = (held?: HeldSavesDetail): string[] => [
  ...(held?.paths ?? []),
  ...(held?.removed ?? []),
];

function setText(target: Element, text: string): void {
  // Or a screen reader would say it again at each save.
  if (target.textContent !== text) target.textContent = text;
}

/** It leaves a part that is in place alone, since moving it would drop its focus. */
function keepIn(parent: Element, part: Element, isShown: unknown): void {
  if (!isShown) part.remove();
  else if (!part.parentNode) parent.prepend(part);
}

/**
 * Offers the saves that are held in this browser. It is not modal, and never takes the focus.
 *
 * @tag pwa-held-saves
 * @attr strings - Replaces any of the English text, as JSON.
 * @csspart notice
 * @csspart message
 * @csspart download
 * @csspart discard
 * @csspart keep
 * @csspart progress
 */
export class PwaHeldSaves extends PlainElement<typeof HELD_TEXT> {
  protected readonly english = HELD_TEXT;
  protected readonly styles: string = HELD_STYLES;
  private content: NoticeContent = {};
  private isAsking = false;
  private failure?: TextId;
  private readonly message = element('div', { part: 'message', role: 'alert', dir: 'auto' });
  private readonly first = element('button', {});
  private readonly second = element('button', {});
  private readonly offer = element('div', {}, this.message, this.first, this.second);
  private readonly progressText = element('span', { role: 'alert', dir: 'auto' });
  private readonly progressBar = element('progress', {});
  private readonly progress = element(
    'div',
    { part: 'progress' },
    element('label', {}, this.progressText, this.progressBar),
  );
  private readonly view = this.createView();

  /** @internal */
  onRemoved?: () => void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.content.held) Promise.resolve().then(this.onRemoved);
  }

  /** @internal */
  show(content: NoticeContent): void {
    // An answer must not discard a file that the question did not name.
    if (String(namesOf(content.held)) !== String(namesOf(this.content.held))) {
      this.isAsking = false;
      this.failure = undefined;
    }
    this.content = content;
    this.render();
  }

  private async download(): Promise<void> {
    try {
      await this.content.held?.download();
    } catch (error) {
      this.failure =
        (error as Error | null)?.name === 'RangeError' ? 'tooLargeForZip' : 'downloadFailed';
      this.render();
    }
  }

  /**
   * Discard and then Keep are the same button. So a double click discards nothing, and the
   * keyboard's focus stays where it is.
   */
  private createView(): HTMLElement {
    this.first.onclick = () => (this.isAsking ? this.content.held?.discard() : this.download());
    this.second.onclick = () => {
      this.isAsking = !this.isAsking;
      this.render();
    };
    const view = element('div', {
      part: 'notice',
      class: 'surface floating',
      popover: 'manual',
      role: 'region',
    });
    // The caret stays in the user's text.
    view.onmousedown = (event) => event.preventDefault();
    return view;
  }

  private messageFor(held: HeldSavesDetail): string {
    const { paths, removed } = held;
    if (this.isAsking) return this.text('discardQuestion', { names: this.listOf(namesOf(held)) });
    return [
      paths.length && this.text('held', { names: this.listOf(paths) }),
      removed.length && this.text('removed', { names: this.listOf(removed, MOST_REMOVED_NAMES) }),
      this.failure && this.text(this.failure),
    ]
      .filter(Boolean)
      .join('\n');
  }

  private renderOffer(held: HeldSavesDetail): void {
    const { first, second, isAsking } = this;
    const download = held.paths.length ? 'download' : 'done';
    setText(this.message, this.messageFor(held));
    setText(first, this.text(isAsking ? 'discardForGood' : download));
    setText(second, this.text(isAsking ? 'keep' : 'discard'));
    first.setAttribute('part', isAsking ? 'discard' : 'download');
    second.setAttribute('part', isAsking ? 'keep' : 'discard');
  }

  protected render(): void {
    const { held, copying } = this.content;
    if (held) this.renderOffer(held);
    else this.giveFocusBack();
    if (copying) {
      setText(this.progressText, this.text('copying', { names: this.listOf(copying.names) }));
      this.progressBar.setAttribute('value', String(copying.done));
    }
    this.view.setAttribute('aria-label', this.text('heldSaves'));
    keepIn(this.view, this.offer, held);
    keepIn(this.view, this.progress, copying);
    this.present((held ?? copying) && this.view);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pwa-held-saves': PwaHeldSaves;
  }
}

export const defineHeldSaves = (): void => defineElement('pwa-held-saves', PwaHeldSaves);

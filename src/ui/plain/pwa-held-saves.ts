import { defineElement } from '../../core/index.js';
import { element, icon, setChildren, setText } from './dom.js';
import type { NoticeContent, NoticeSaves } from './held-content.js';
import { HELD_STYLES } from './held-styles.js';
import { sentencesOf, type TextId, type Words } from './held-words.js';
import { OVERLAY_ICONS } from './overlay-view.js';
import { PlainElement } from './plain-element.js';
import { HELD_TEXT } from './text.js';

/** What the user has chosen for this visit. It outlasts the element, which goes when there is nothing to show. */
let choseToFold: boolean | undefined;

const countOf = ({ paths, removed }: Record<'paths' | 'removed', string[]>): number =>
  paths.length + removed.length;

const namesOf = ({ detail: { paths, removed, sent } }: NoticeSaves): string[] => [
  ...paths,
  ...removed,
  ...sent.paths,
  ...sent.removed,
];

/** The user has nothing to download, and only files to delete. */
const hasOnlyRemovals = ({ detail }: NoticeSaves): boolean =>
  !detail.paths.length && !detail.sent.paths.length;

/**
 * Offers the saves that are held in this browser. It is not modal, and never takes the focus.
 *
 * @tag pwa-held-saves
 * @attr strings - Replaces any of the English text, as JSON.
 * @csspart notice
 * @csspart message
 * @csspart row
 * @csspart download
 * @csspart discard
 * @csspart keep
 * @csspart download-again
 * @csspart done
 * @csspart later
 * @csspart show
 * @csspart progress
 * @csspart close
 */
export class PwaHeldSaves extends PlainElement<typeof HELD_TEXT> {
  protected readonly english = HELD_TEXT;
  protected readonly styles: string = HELD_STYLES;
  private content: NoticeContent = {};
  /** With only what was sent on an earlier visit, it starts folded. */
  private hasNews = false;
  /** What the question before Discard has named. */
  private asked?: string;
  private hasFailed = false;
  private readonly rows: HTMLElement[] = [];
  private readonly hint = element('div', { class: 'hint' });
  private readonly message = element('div', { part: 'message', role: 'alert', dir: 'auto' });
  // Discard and then Keep are the same button. So a double click discards nothing, and the focus stays.
  private readonly first = this.button('download', (saves) => this.onFirst(saves));
  private readonly second = this.button('discard', (saves) => {
    this.asked = this.asked ? undefined : String(namesOf(saves));
  });
  private readonly again = this.button('download-again', ({ detail }) =>
    this.download(detail.sent),
  );
  private readonly done = this.button('done', ({ detail }) => detail.sent.forget());
  private readonly later = this.button('later', () => this.fold(true));
  private readonly unfold = this.button('show', () => this.fold(false));
  private readonly buttons = element('div', { class: 'buttons' });
  private readonly progressText = element('span', { role: 'alert', dir: 'auto' });
  private readonly progressBar = element('progress', {});
  private readonly progress = element(
    'div',
    { part: 'progress' },
    element('label', {}, this.progressText, this.progressBar),
  );
  private readonly notKeptText = element('span', { role: 'alert', dir: 'auto' });
  private readonly close = element('button', { part: 'close' });
  private readonly notKept = element('div', { class: 'not-kept' }, this.notKeptText, this.close);
  private readonly view = this.createView();
  private readonly words: Words = {
    text: (id, values) => this.text(this.translated(id), values),
    list: (names, most) => this.listOf(names, most),
    date: (time) => new Date(time).toLocaleString(),
  };

  /** @internal */
  onRemoved?: () => void;
  /** @internal */
  onClosed?: () => void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.content.saves) Promise.resolve().then(this.onRemoved);
  }

  /** @internal */
  show(content: NoticeContent): void {
    const { saves } = content;
    // An answer must not discard a file that the question did not name.
    if (this.asked && (!saves || this.asked !== String(namesOf(saves)))) this.asked = undefined;
    const isNews = saves?.rows.some((row) => !row.isSent || row.isCarried || row.isUnstored);
    this.hasNews = !!saves && (this.hasNews || !!isNews);
    if (saves !== this.content.saves) this.hasFailed = false;
    this.content = content;
    this.render();
  }

  /** A page that has translated only `held` gets no English in its place. */
  private translated(id: TextId): TextId {
    const isKindOfHeld = id === 'heldNew' || id === 'heldInFolder';
    return isKindOfHeld && !this.strings?.[id] && this.strings?.held ? 'held' : id;
  }

  private button(part: string, onClick: (saves: NoticeSaves) => unknown): HTMLElement {
    const button = element('button', { part });
    button.onclick = () => {
      if (this.content.saves) onClick(this.content.saves);
      this.render();
    };
    return button;
  }

  private onFirst(saves: NoticeSaves): Promise<void> {
    if (this.asked) return saves.detail.discard();
    return hasOnlyRemovals(saves) ? saves.forgetAll() : this.download(saves.detail);
  }

  private async download(saves: { download(): Promise<void> }): Promise<void> {
    try {
      await saves.download();
    } catch {
      this.hasFailed = true;
      this.render();
    }
  }

  private fold(isFolded: boolean): void {
    choseToFold = isFolded;
    this.asked = undefined;
  }

  private createView(): HTMLElement {
    const view = element('div', {
      part: 'notice',
      class: 'surface floating',
      popover: 'manual',
      role: 'region',
    });
    this.unfold.append(icon(OVERLAY_ICONS.drop));
    this.close.onclick = () => this.onClosed?.();
    // The caret stays in the user's text.
    view.onmousedown = (event) => event.preventDefault();
    view.onkeydown = (event) => {
      if (event.key !== 'Escape' || this.unfold.parentNode) return;
      // Or it would also close the dialog that it is in.
      event.preventDefault();
      event.stopPropagation();
      (this.content.saves ? this.later : this.close).click();
    };
    return view;
  }

  private renderRows(saves: NoticeSaves): HTMLElement[] {
    return saves.rows.map((row, index) => {
      // The time changes at each save, which a screen reader must not announce.
      this.rows[index] ??= element(
        'div',
        { part: 'row' },
        element('span', {}),
        element('time', { 'aria-live': 'off' }),
      );
      const made = this.rows[index];
      const [words, time] = made.children as unknown as [Element, Element];
      setText(words, sentencesOf(row, hasOnlyRemovals(saves), this.words).join('\n'));
      setText(time, saves.rows.length > 1 ? `\n${this.words.date(row.savedAt)}` : '');
      return made;
    });
  }

  private hintFor(saves: NoticeSaves): string {
    const { detail, more } = saves;
    if (this.asked) {
      const names = this.listOf(namesOf(saves), Number.POSITIVE_INFINITY);
      return this.text('discardQuestion', { names });
    }
    const next = hasOnlyRemovals(saves) ? 'thenDone' : countOf(detail.sent) && 'thenDoneOrAgain';
    return [
      more && this.text('moreRows', { count: more }),
      next && this.text(next),
      this.hasFailed && this.text('downloadFailed'),
    ]
      .filter(Boolean)
      .join('\n');
  }

  private renderButtons(saves: NoticeSaves): HTMLElement[] {
    const { first, second, again, done, later, asked } = this;
    const isHeld = countOf(saves.detail) > 0;
    const download = hasOnlyRemovals(saves) ? 'done' : 'download';
    setText(first, this.text(asked ? 'discardForGood' : download));
    setText(second, this.text(asked ? 'keep' : 'discard'));
    first.setAttribute('part', asked ? 'discard' : 'download');
    second.setAttribute('part', asked ? 'keep' : 'discard');
    setText(again, this.text('downloadAgain'));
    setText(done, this.text('done'));
    setText(later, this.text('later'));
    if (asked) return [first, second, later];
    if (hasOnlyRemovals(saves)) return isHeld ? [first, second, later] : [done, later];
    return [
      ...(isHeld ? [first, second] : []),
      ...(countOf(saves.detail.sent) ? [again, done] : []),
      later,
    ];
  }

  private renderSaves(saves: NoticeSaves): HTMLElement[] {
    const { message, hint, buttons, unfold } = this;
    const isHeld = countOf(saves.detail) > 0;
    if (choseToFold ?? !this.hasNews) {
      const label = this.text(isHeld ? 'heldSaves' : 'sentSaves');
      unfold.setAttribute('aria-label', label);
      Object.assign(unfold, { title: label, className: isHeld ? 'round held' : 'round' });
      return [unfold];
    }
    setText(hint, this.hintFor(saves));
    setChildren(message, [
      ...(this.asked ? [] : this.renderRows(saves)),
      ...(hint.textContent ? [hint] : []),
    ]);
    setChildren(buttons, this.renderButtons(saves));
    return [message, buttons];
  }

  protected render(): void {
    const { view } = this;
    const { saves, copying, notKept } = this.content;
    const focused = (): unknown => (view.parentNode as ShadowRoot | null)?.activeElement;
    if (!saves && !notKept) this.giveFocusBack();
    const hadFocus = focused();
    if (copying) {
      setText(this.progressText, this.text('copying', { names: this.listOf(copying.names) }));
      this.progressBar.setAttribute('value', String(copying.done));
    }
    if (notKept) {
      setText(this.notKeptText, this.text('notKept', { names: this.listOf(notKept) }));
      setText(this.close, this.text('close'));
    }
    const parts = [
      ...(copying ? [this.progress] : []),
      ...(notKept ? [this.notKept] : []),
      ...(saves ? this.renderSaves(saves) : []),
    ];
    view.setAttribute('aria-label', this.text('heldSaves'));
    view.classList.toggle('folded', parts[0] === this.unfold);
    setChildren(view, parts);
    // The button that had the focus has gone.
    if (hadFocus && !focused()) view.querySelector('button')?.focus();
    this.present(parts.length ? view : undefined);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pwa-held-saves': PwaHeldSaves;
  }
}

export const defineHeldSaves = (): void => defineElement('pwa-held-saves', PwaHeldSaves);

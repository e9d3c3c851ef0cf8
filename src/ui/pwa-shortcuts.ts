import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { type Lifetime, setPageTimer, subscribe, type Timer } from '../core/index.js';
import { type App, currentApp, launchers } from '../launch/index.js';
import { type Manifest, resolveManifest, type Shortcut } from '../manifest/index.js';
import { baseStyles } from './base-styles.js';
import { icon } from './icons.js';
import { itemsOf, menuStyles, onMenuKey, placeMenu } from './menu.js';
import { raise } from './plain/index.js';
import { PwaElement } from './pwa-element.js';
import { shortcutsStyles } from './shortcuts-styles.js';

const ICON_SIZE = 24;
const LONG_PRESS_MS = 500;
const NARROW_VIEWPORT = 400;

/**
 * The app icon's context menu, in the page.
 *
 * @tag pwa-shortcuts
 * @slot - Replaces the button's label.
 * @csspart button
 * @csspart menu
 * @csspart item
 * @csspart icon
 * @csspart label
 */
export class PwaShortcuts extends PwaElement {
  static override styles = [baseStyles, menuStyles, shortcutsStyles];
  static override properties: PropertyDeclarations = {
    max: { type: Number },
    isOpen: { state: true },
    isCramped: { state: true },
  };

  /** The most shortcuts to list. Default: all. */
  max: number | null = null;

  private isOpen = false;
  private isCramped = false;
  private pressTimer?: Timer;
  private wasLongPress = false;

  protected connected(lifetime: Lifetime): void {
    subscribe(lifetime, launchers().listeners, this.refresh);
    lifetime.listen(window, 'languagechange resize', this.refresh);
    lifetime.listen(window, 'scroll', () => this.place(), true);
    const closeFromOutside = (event: Event): void => {
      if (!event.composedPath().includes(this)) this.isOpen = false;
    };
    lifetime.listen(window, 'pointerdown focusin', closeFromOutside, true);
    const observer = new MutationObserver(this.refresh);
    observer.observe(document.documentElement, { attributeFilter: ['lang', 'dir'], subtree: true });
    lifetime.add(() => {
      observer.disconnect();
      this.endPress();
      this.isOpen = false;
    });
  }

  /** A page in another language than its manifest's was translated on purpose, so it comes first. */
  private languagesFor({ lang = '' }: Manifest): readonly string[] {
    const page = this.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang;
    const isTranslated = page && page.split('-')[0] !== (lang.split('-')[0] || 'en');
    return isTranslated ? [page, ...navigator.languages] : navigator.languages;
  }

  private async open(focusLast = false): Promise<void> {
    this.isCramped = innerWidth <= NARROW_VIEWPORT;
    this.isOpen = true;
    this.retryImages();
    await this.updateComplete;
    const labels = [...this.renderRoot.querySelectorAll('.clipped')];
    this.isCramped ||= labels.some((label) => label.scrollWidth > label.clientWidth);
    const items = itemsOf(this.find('[part=menu]'));
    (focusLast ? items.pop() : items[0])?.focus();
  }

  /** After a click the button gives up the focus, or it would take the next Space from the page. */
  private close(clickCount = 0): void {
    const button = this.find('[part=button]');
    this.isOpen = false;
    button?.focus();
    if (clickCount) button?.blur();
  }

  private place(): void {
    const menu = this.isOpen && this.find('[part=menu]');
    if (!menu) return;
    raise(menu);
    placeMenu(menu, this.find('[part=button]') as HTMLElement);
  }

  private startPress(): void {
    this.endPress();
    this.wasLongPress = false;
    this.pressTimer = setPageTimer(() => {
      this.wasLongPress = true;
      this.open();
    }, LONG_PRESS_MS);
  }

  private endPress(): void {
    clearTimeout(this.pressTimer);
  }

  private onButtonClick({ detail }: MouseEvent): void {
    // Lifting the finger after a long press is a click too, and must not close the menu.
    if (this.isOpen && !(detail && this.wasLongPress)) this.close(detail);
    else this.open();
  }

  private onContextMenu(event: Event): void {
    event.preventDefault();
    this.open();
  }

  private onButtonKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    this.open(event.key === 'ArrowUp');
  }

  private choose({ detail }: MouseEvent, run: () => unknown): void {
    this.close(detail);
    run();
  }

  private renderShortcut(shortcut: Shortcut, index: number, { launcher }: App): TemplateResult {
    const { name, short_name, description, icons } = shortcut;
    const src = this.bestImage(icons, { size: ICON_SIZE, ties: 'last' });
    return html`
      <button
        part="item"
        role="menuitem"
        tabindex="-1"
        aria-describedby=${description ? `about-${index}` : nothing}
        @click=${(event: MouseEvent) => this.choose(event, () => launcher.openShortcut(shortcut))}
      >
        ${src ? html`<img part="icon" alt="" src=${src} @error=${this.onImageError} />` : html`<span part="icon"></span>`}
        <span part="label" class="clipped" dir="auto">${(this.isCramped && short_name) || name}</span>
      </button>
      <span id="about-${index}" hidden>${description}</span>
    `;
  }

  private renderMenu(
    app: App,
    { lang, dir, file_handlers }: Manifest,
    shortcuts: Shortcut[],
  ): TemplateResult {
    const openFile = html`
      <hr ?hidden=${!shortcuts.length} />
      <button part="item" role="menuitem" tabindex="-1" @click=${(event: MouseEvent) => this.choose(event, app.launcher.pickFiles)}>
        <span part="icon">${icon('folder')}</span>
        <span part="label" class="clipped" dir="auto">${this.text('openFile')}</span>
      </button>
    `;
    return html`
      <div
        id="menu"
        part="menu"
        class="surface floating"
        role="menu"
        popover="manual"
        aria-labelledby="button"
        data-pwa-keys="off"
        lang=${lang ?? nothing}
        dir=${dir === 'auto' ? nothing : dir}
        @keydown=${(event: KeyboardEvent) => onMenuKey(event, () => this.close())}
      >
        ${shortcuts.map((shortcut, index) => this.renderShortcut(shortcut, index, app))}
        ${file_handlers.length ? openFile : nothing}
      </div>
    `;
  }

  protected override render(): unknown {
    const app = currentApp();
    if (!app) return nothing;
    const manifest = resolveManifest(app.manifest, { languages: this.languagesFor(app.manifest) });
    const shortcuts = manifest.shortcuts.slice(0, this.max ?? undefined);
    if (!shortcuts.length && !manifest.file_handlers.length) return nothing;
    const src = this.bestImage(manifest.icons, { size: ICON_SIZE, ties: 'last' });
    return html`
      <button
        id="button"
        part="button"
        aria-haspopup="menu"
        aria-expanded=${this.isOpen}
        aria-controls=${this.isOpen ? 'menu' : nothing}
        @click=${this.onButtonClick}
        @keydown=${this.onButtonKey}
        @contextmenu=${this.onContextMenu}
        @pointerdown=${this.startPress}
        @pointerup=${this.endPress}
        @pointerleave=${this.endPress}
      >
        <slot>
          ${src ? html`<img part="icon" alt="" src=${src} @error=${this.onImageError} />` : nothing}
          ${this.text('shortcuts')}
        </slot>
        ${icon('expand')}
      </button>
      ${this.isOpen ? this.renderMenu(app, manifest, shortcuts) : nothing}
    `;
  }

  protected override updated(): void {
    this.place();
  }
}

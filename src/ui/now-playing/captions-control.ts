// The captions button. With several tracks it opens a menu of them.
import { html, nothing, type TemplateResult } from 'lit';
import { createLifetime, type Lifetime } from '../../core/index.js';
import {
  captionTracks,
  type Player,
  showCaptions,
  shownCaptions,
  toggleCaptions,
} from '../../media/index.js';
import { icon } from '../icons.js';
import { itemsOf, onMenuKey, placeMenu } from '../menu.js';
import { raise } from '../plain/index.js';
import type { View } from './view.js';

const BUTTON = '[part~=captions]';
const MENU = '[part=captions-menu]';

/** A language's name for itself, as those who look for it would write it. */
function nameOfLanguage(language: string): string | undefined {
  try {
    // Newer than the types that the source is checked against.
    const DisplayNames = Reflect.get(Intl, 'DisplayNames');
    return new DisplayNames([language], { type: 'language' }).of(language);
  } catch {
    return language;
  }
}

export class CaptionsControl {
  private whileOpen?: Lifetime;

  constructor(private readonly view: View) {}

  get isOpen(): boolean {
    return !!this.whileOpen;
  }

  readonly close = (): void => {
    this.whileOpen?.dispose();
    this.whileOpen = undefined;
    this.view.refresh();
  };

  private readonly closeToButton = (): void => {
    this.close();
    this.view.find(BUTTON)?.focus();
  };

  private async open(): Promise<void> {
    const { element, find, refresh } = this.view;
    const around = element.ownerDocument.defaultView ?? window;
    this.whileOpen ??= createLifetime();
    const closeFromOutside = (event: Event): void => {
      const inside: unknown[] = [find(MENU), find(BUTTON)];
      if (!event.composedPath().some((node) => inside.includes(node))) this.close();
    };
    this.whileOpen.listen(around, 'pointerdown', closeFromOutside, true);
    this.whileOpen.listen(around, 'focusin', closeFromOutside, true);
    this.whileOpen.listen(around, 'scroll resize', () => this.place(), true);
    refresh();
    await element.updateComplete;
    const items = itemsOf(find(MENU));
    items.find((item) => item.getAttribute('aria-checked') === 'true')?.focus();
  }

  /** Call it after each render. */
  place(): void {
    const menu = this.view.find(MENU);
    if (!menu) return;
    raise(menu);
    placeMenu(menu, this.view.find(BUTTON) as HTMLElement);
  }

  private renderMenu(player: Player, tracks: TextTrack[]): TemplateResult {
    const { text } = this.view;
    const shown = shownCaptions(player.element);
    const item = (track: TextTrack | undefined, label: string): TemplateResult => {
      const choose = (): void => {
        showCaptions(player, track);
        this.closeToButton();
      };
      return html`
        <button role="menuitemradio" tabindex="-1" aria-checked=${track === shown} @click=${choose}>
          ${icon('check')}
          <span class="clipped" dir="auto" lang=${track?.language || nothing}>${label}</span>
        </button>
      `;
    };
    return html`
      <div
        part="captions-menu"
        class="surface floating"
        role="menu"
        popover="manual"
        aria-label=${text('captions')}
        data-pwa-keys="off"
        @keydown=${(event: KeyboardEvent) => onMenuKey(event, this.closeToButton)}
      >
        ${item(undefined, text('captionsOff'))}
        ${tracks.map((track) => item(track, track.label || nameOfLanguage(track.language) || text('captions')))}
      </div>
    `;
  }

  render(player: Player): TemplateResult {
    const tracks = captionTracks(player.element);
    const hasMenu = tracks.length > 1;
    const isOn = !!shownCaptions(player.element);
    const label = this.view.text('captions');
    const onClick = (): void => {
      if (!hasMenu) toggleCaptions(player);
      else if (this.isOpen) this.close();
      else this.open();
    };
    if (this.isOpen && !hasMenu) this.close();
    return html`
      <button
        part="button captions"
        class="round ${isOn ? 'on' : ''}"
        title=${label}
        aria-label=${label}
        aria-disabled=${!tracks.length}
        aria-pressed=${hasMenu ? nothing : isOn}
        aria-haspopup=${hasMenu ? 'menu' : nothing}
        aria-expanded=${hasMenu ? this.isOpen : nothing}
        @click=${onClick}
      >
        ${icon('captions')}
      </button>
      ${this.isOpen ? this.renderMenu(player, tracks) : nothing}
    `;
  }
}

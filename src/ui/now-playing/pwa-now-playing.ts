import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { currentPosition, type MediaAction } from '../../../polyfills/index.js';
import { type Lifetime, setPageTimer, type Timer } from '../../core/index.js';
import {
  controlledElement,
  hasTrackFailed,
  type MediaSessionSnapshot,
  watchMediaSession,
} from '../../media/index.js';
import { baseStyles } from '../base-styles.js';
import { icon } from '../icons.js';
import { menuStyles } from '../menu.js';
import { PwaElement } from '../pwa-element.js';
import { actionsToShow } from './buttons.js';
import { chaptersOf, renderChapters } from './chapters.js';
import { renderControls } from './controls.js';
import { nowPlayingStyles } from './styles.js';
import { Timeline } from './timeline.js';
import { VideoControls } from './video-controls.js';
import { videoStyles } from './video-styles.js';
import type { View } from './view.js';

const TICK_MS = 250;

const isIdle = ({ playbackState, actions }: MediaSessionSnapshot): boolean =>
  playbackState === 'none' && !actions.length;

function isWaitingForData(): boolean {
  const element = controlledElement();
  return !!element && !element.paused && element.readyState < element.HAVE_FUTURE_DATA;
}

/**
 * Controls for whatever the media session speaks for.
 *
 * @tag pwa-now-playing
 * @csspart card
 * @csspart artwork
 * @csspart title
 * @csspart artist
 * @csspart error
 * @csspart loading
 * @csspart time
 * @csspart slider
 * @csspart preview
 * @csspart controls
 * @csspart button - Each also has its action's name, or `mute`, `speed`, `captions` or `fullscreen`.
 * @csspart volume
 * @csspart captions
 * @csspart captions-menu
 * @csspart fullscreen
 * @csspart chapter-mark
 * @csspart chapters
 * @csspart chapter
 */
export class PwaNowPlaying extends PwaElement {
  static override styles = [baseStyles, menuStyles, nowPlayingStyles, videoStyles];
  static override properties: PropertyDeclarations = {
    session: { state: true },
    artworkSize: { state: true },
  };

  private session?: MediaSessionSnapshot;
  private artworkSize = 0;
  private tick?: Timer;
  private hadFocus = false;
  private shown = new Set<MediaAction>();
  /** The slider stays while the next track loads. */
  private hasSlider = false;
  private readonly view: View = {
    element: this,
    text: (id, values) => this.text(id, values),
    language: () => this.language(),
    find: (selector) => this.find(selector),
    canSeek: () => !!this.session?.actions.includes('seekto'),
    refresh: this.refresh,
  };
  private readonly timeline = new Timeline(this.view);
  private readonly video = new VideoControls(this.view);

  protected connected(lifetime: Lifetime): void {
    lifetime.add(watchMediaSession((session) => this.follow(session)).dispose);
    const observer = new ResizeObserver(([entry]) => {
      this.artworkSize = Math.ceil(entry?.contentRect.width ?? 0);
    });
    this.updateComplete.then(
      () => lifetime.isOver || observer.observe(this.find('[part=artwork]') as Element),
    );
    lifetime.add(() => {
      observer.disconnect();
      clearTimeout(this.tick);
      this.video.stop();
    });
  }

  private follow(session: MediaSessionSnapshot): void {
    if (session.metadata?.title !== this.session?.metadata?.title) this.retryImages();
    const staysPut = !isIdle(session);
    this.shown = actionsToShow(session.actions, staysPut ? this.shown : new Set());
    this.hasSlider = !!session.position || this.shown.has('seekto') || (this.hasSlider && staysPut);
    this.session = session;
  }

  /** Times are spoken in the page's language once the words around them are. */
  private language(): string {
    const own = this.closest<HTMLElement>('[lang]') ?? document.documentElement;
    return (this.strings?.positionOf && own.lang) || 'en';
  }

  /** A control that kept the focus after a click would take the next Space or PageDown. */
  private takeFocusBack(): void {
    // The app's handler may have moved the focus to something of its own.
    if (!this.shadowRoot?.activeElement || this.video.captions.isOpen) return;
    this.find('[part=card]')?.focus({ preventScroll: true });
  }

  private onClick({ detail: clickCount }: MouseEvent): void {
    if (clickCount) this.takeFocusBack();
  }

  /** A drag that ends outside its slider is no click. */
  private onPointerUp({ target }: PointerEvent): void {
    if ((target as Element).matches('[part=slider], [part=volume]')) this.takeFocusBack();
  }

  private renderSummary(session: MediaSessionSnapshot): TemplateResult {
    const { title, artist, album, artwork = [] } = session.metadata ?? {};
    const src = this.artworkSize && this.bestImage(artwork, { size: this.artworkSize });
    const hasFailed = hasTrackFailed();
    return html`
      <div class="summary">
        <div part="artwork">
          ${src ? html`<img alt="" src=${src} @error=${this.onImageError} />` : icon('note')}
          ${isWaitingForData() && !hasFailed ? html`<span part="loading" role="img" aria-label=${this.text('loading')}></span>` : nothing}
        </div>
        <div>
          <div part="title" class="clipped">
            <bdi>${title || this.text(isIdle(session) ? 'nothingPlaying' : 'nowPlaying')}</bdi>
          </div>
          <div part="artist" class="clipped" ?hidden=${hasFailed}>
            <bdi>${[artist, album].filter(Boolean).join(' · ')}</bdi>
          </div>
          <div part="error" role="alert">${hasFailed ? this.text('cannotPlay') : nothing}</div>
        </div>
      </div>
    `;
  }

  protected override render(): unknown {
    if (!this.session) return nothing;
    // The timeline's row is there before its slider, or the first click on Play would move the buttons.
    return html`
      <div
        part="card"
        class="surface ${this.video.cardClass}"
        role="group"
        tabindex="-1"
        aria-label=${this.text('nowPlaying')}
        @click=${this.onClick}
        @pointerup=${this.onPointerUp}
      >
        ${this.renderSummary(this.session)}
        <div class="timeline" ?hidden=${!this.hasSlider && !this.shown.has('play')}>
          ${this.hasSlider ? this.timeline.render(chaptersOf(this.session)) : nothing}
        </div>
        ${renderControls(this.session, this.shown, this.view.text, this.video.render())}
        ${renderChapters(this.session, this.timeline.time, this.view.text)}
      </div>
    `;
  }

  protected override willUpdate(): void {
    const focused = this.shadowRoot?.activeElement;
    this.hadFocus = !!focused;
    if (this.isConnected) this.video.update();
    this.timeline.update(!!focused?.matches('[part=slider]'));
  }

  protected override updated(): void {
    // The focused button has gone, as "Skip ad" does.
    if (this.hadFocus && !this.shadowRoot?.activeElement) {
      (this.find('[part~=play], [part~=pause]') ?? this.find('[part=card]'))?.focus();
    }
    this.video.updated();
    const row = this.find('.timeline');
    if (row) this.timeline.paint(row);
    clearTimeout(this.tick);
    const { position = 0, duration = 0 } = currentPosition() ?? {};
    const isMoving =
      this.session?.playbackState !== 'paused' && position < duration && Number.isFinite(duration);
    if (this.isConnected && isMoving) this.tick = setPageTimer(this.refresh, TICK_MS);
  }
}

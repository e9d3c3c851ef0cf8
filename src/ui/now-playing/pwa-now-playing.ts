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
import { PwaElement } from '../pwa-element.js';
import type { Translate } from '../strings.js';
import { actionsToShow } from './buttons.js';
import { renderChapters } from './chapters.js';
import { renderControls } from './controls.js';
import { nowPlayingStyles } from './styles.js';
import { Timeline } from './timeline.js';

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
 * @csspart button - Each also has its action's name, or `mute` or `speed`.
 * @csspart volume
 * @csspart chapters
 * @csspart chapter
 */
export class PwaNowPlaying extends PwaElement {
  static override styles = [baseStyles, nowPlayingStyles];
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
  private readonly say: Translate = (id, values) => this.text(id, values);
  private readonly timeline = new Timeline({
    text: this.say,
    language: () => this.language(),
    canSeek: () => !!this.session?.actions.includes('seekto'),
    refresh: this.refresh,
  });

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

  /** A button that kept the focus after a click would take the next Space, which is meant to pause. */
  private onClick({ detail: clickCount, target, currentTarget }: MouseEvent): void {
    if (!clickCount || !(target as Element).closest('button')) return;
    // The app's handler may have moved the focus to something of its own.
    if (this.shadowRoot?.activeElement)
      (currentTarget as HTMLElement).focus({ preventScroll: true });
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
        class="surface"
        role="group"
        tabindex="-1"
        aria-label=${this.text('nowPlaying')}
        @click=${this.onClick}
      >
        ${this.renderSummary(this.session)}
        <div class="timeline" ?hidden=${!this.hasSlider && !this.shown.has('play')}>
          ${this.hasSlider ? this.timeline.render() : nothing}
        </div>
        ${renderControls(this.session, this.shown, this.say)}
        ${renderChapters(this.session, this.timeline.time, this.say)}
      </div>
    `;
  }

  protected override willUpdate(): void {
    const focused = this.shadowRoot?.activeElement;
    this.hadFocus = !!focused;
    this.timeline.update(!!focused?.matches('[part=slider]'));
  }

  protected override updated(): void {
    // The focused button has gone, as "Skip ad" does.
    if (this.hadFocus && !this.shadowRoot?.activeElement) {
      (this.find('[part~=play], [part~=pause]') ?? this.find('[part=card]'))?.focus();
    }
    const row = this.find('.timeline');
    if (row) this.timeline.paint(row);
    clearTimeout(this.tick);
    const { position = 0, duration = 0 } = currentPosition() ?? {};
    const isMoving =
      this.session?.playbackState !== 'paused' && position < duration && Number.isFinite(duration);
    if (this.isConnected && isMoving) this.tick = setPageTimer(this.refresh, TICK_MS);
  }
}

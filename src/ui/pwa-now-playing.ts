import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { currentPosition, runMediaAction } from '../../polyfills/index.js';
import { type Lifetime, setPageTimer, type Timer } from '../core/index.js';
import { clamp, type MediaSessionSnapshot, watchMediaSession } from '../media/index.js';
import { baseStyles } from './base-styles.js';
import { icon } from './icons.js';
import { nowPlayingStyles } from './now-playing-styles.js';
import { PwaElement } from './pwa-element.js';
import { formatTime, timeAfterKey } from './time.js';

const TICK_MS = 250;

/** In the order shown. `play` stands for the one button that plays and pauses. */
const BUTTONS = [
  'previousslide',
  'previoustrack',
  'seekbackward',
  'play',
  'seekforward',
  'nexttrack',
  'nextslide',
  'stop',
  'skipad',
  'enterpictureinpicture',
  'togglemicrophone',
  'togglecamera',
  'togglescreenshare',
  'hangup',
] as const;

type ButtonAction = (typeof BUTTONS)[number] | 'pause';

/**
 * The media notification, in the page. It knows nothing but the media session.
 *
 * @tag pwa-now-playing
 * @csspart card
 * @csspart artwork
 * @csspart title
 * @csspart artist
 * @csspart time
 * @csspart slider
 * @csspart controls
 * @csspart button - Each also has its action's name.
 * @csspart chapters
 * @csspart chapter
 */
export class PwaNowPlaying extends PwaElement {
  static override styles = [baseStyles, nowPlayingStyles];
  static override properties: PropertyDeclarations = {
    session: { state: true },
    dragTime: { state: true },
    artworkSize: { state: true },
  };

  private session?: MediaSessionSnapshot;
  /** Where the thumb is held, while it is. */
  private dragTime?: number;
  private artworkSize = 0;
  private tick?: Timer;
  private hadFocus = false;
  /** Its row stays while the next track loads, or the buttons would move from under the pointer. */
  private hadTimeline = false;

  protected connected(lifetime: Lifetime): void {
    lifetime.add(watchMediaSession((session) => Object.assign(this, { session })).dispose);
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

  private onSliderPointer(event: PointerEvent): void {
    const slider = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown' && !event.button && this.session?.actions.includes('seekto')) {
      slider.setPointerCapture(event.pointerId);
    }
    if (!slider.hasPointerCapture(event.pointerId)) return;
    const { left, width } = slider.getBoundingClientRect();
    const fraction = clamp((event.clientX - left) / width, 0, 1);
    const seekTime = fraction * (currentPosition()?.duration ?? 0);
    const fastSeek = event.type !== 'pointerup';
    this.dragTime = fastSeek ? seekTime : undefined;
    runMediaAction('seekto', { seekTime, fastSeek });
  }

  /** A drag that was cut short still owes the app its final, exact seek. */
  private onSliderLost(): void {
    if (this.dragTime !== undefined)
      runMediaAction('seekto', { seekTime: this.dragTime, fastSeek: false });
    this.dragTime = undefined;
  }

  private onSliderKey(event: KeyboardEvent): void {
    const { position = 0, duration = 0 } = currentPosition() ?? {};
    const seekTime = timeAfterKey(event.key, position, duration);
    if (seekTime === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    runMediaAction('seekto', { seekTime });
  }

  private renderTimeline(time: number, duration: number, canSeek: boolean): TemplateResult {
    if (!Number.isFinite(duration)) {
      return html`<div class="timeline"><span part="time">${this.text('live')}</span></div>`;
    }
    return html`
      <div class="timeline">
        <span part="time">${formatTime(time)}</span>
        <div
          part="slider"
          role="slider"
          tabindex=${canSeek ? 0 : nothing}
          touch-action="none"
          aria-label=${this.text('seek')}
          aria-disabled=${!canSeek}
          aria-valuemin="0"
          aria-valuemax=${Math.floor(duration)}
          aria-valuenow=${Math.floor(time)}
          aria-valuetext=${this.text('positionOf', { position: formatTime(time), duration: formatTime(duration) })}
          @pointerdown=${this.onSliderPointer}
          @pointermove=${this.onSliderPointer}
          @pointerup=${this.onSliderPointer}
          @lostpointercapture=${this.onSliderLost}
          @keydown=${this.onSliderKey}
        ></div>
        <span part="time">${formatTime(duration)}</span>
      </div>
    `;
  }

  private renderControls({
    actions,
    playbackState,
    capturing,
  }: MediaSessionSnapshot): TemplateResult {
    // An app that never declares its state gets both buttons, since either may be the one needed.
    const transport: ButtonAction[] =
      playbackState === 'none'
        ? ['play', 'pause']
        : [playbackState === 'playing' ? 'pause' : 'play'];
    const shown = BUTTONS.reduce<ButtonAction[]>(
      (all, each) => all.concat(each === 'play' ? transport : each),
      [],
    ).filter((action) => actions.includes(action));
    const renderButton = (action: ButtonAction): TemplateResult => {
      const details = action.startsWith('toggle')
        ? { isActivating: !capturing[action] }
        : action === 'enterpictureinpicture'
          ? { enterPictureInPictureReason: 'useraction' as const }
          : {};
      return html`
        <button
          part="button ${action}"
          class="round"
          title=${this.text(action)}
          aria-label=${this.text(action)}
          aria-pressed=${capturing[action] ?? nothing}
          @click=${() => runMediaAction(action, details)}
        >
          ${icon(action)}
        </button>
      `;
    };
    // Keyed, so that focus stays on its button when others come and go.
    const keyOf = (action: ButtonAction): string => (action === transport[0] ? 'play' : action);
    return html`<div part="controls" ?hidden=${!shown.length}>${repeat(shown, keyOf, renderButton)}</div>`;
  }

  private renderChapters(
    { metadata }: MediaSessionSnapshot,
    time: number,
    canSeek: boolean,
  ): unknown {
    const chapters = (metadata?.chapterInfo ?? [])
      .map(({ title, startTime = 0 }) => ({ title, startTime }))
      .sort((a, b) => a.startTime - b.startTime);
    if (!chapters.length) return nothing;
    const current = chapters.filter(({ startTime }) => startTime <= time).pop();
    return html`
      <ol part="chapters" aria-label=${this.text('chapters')}>
        ${chapters.map(
          (chapter) => html`
            <li>
              <button
                part="chapter"
                aria-disabled=${!canSeek}
                aria-current=${chapter === current}
                @click=${() => runMediaAction('seekto', { seekTime: chapter.startTime })}
              >
                <span class="clipped" dir="auto">${chapter.title}</span>
                <span part="time">${formatTime(chapter.startTime)}</span>
              </button>
            </li>
          `,
        )}
      </ol>
    `;
  }

  protected override render(): unknown {
    if (!this.session) return nothing;
    const { metadata, actions, playbackState } = this.session;
    const position = currentPosition();
    const time = this.dragTime ?? position?.position ?? 0;
    const canSeek = actions.includes('seekto');
    const src =
      this.artworkSize && this.bestImage(metadata?.artwork ?? [], { size: this.artworkSize });
    const isIdle = playbackState === 'none' && !actions.length;
    this.hadTimeline = !!position || (this.hadTimeline && !isIdle);
    const noTimeline = this.hadTimeline ? html`<div class="timeline"></div>` : nothing;
    return html`
      <div part="card" class="surface" role="group" aria-label=${this.text('nowPlaying')}>
        <div class="summary">
          <div part="artwork">
            ${src ? html`<img alt="" src=${src} @error=${this.onImageError} />` : icon('note')}
          </div>
          <div>
            <div part="title" class="clipped">
              <bdi>${metadata?.title || this.text(isIdle ? 'nothingPlaying' : 'nowPlaying')}</bdi>
            </div>
            <div part="artist" class="clipped">
              <bdi>${[metadata?.artist, metadata?.album].filter(Boolean).join(' · ')}</bdi>
            </div>
          </div>
        </div>
        ${position ? this.renderTimeline(time, position.duration, canSeek) : noTimeline}
        ${this.renderControls(this.session)} ${this.renderChapters(this.session, time, canSeek)}
      </div>
    `;
  }

  protected override willUpdate(): void {
    this.hadFocus = !!this.shadowRoot?.activeElement;
  }

  protected override updated(): void {
    // The focused button has gone, as "next" does on the last track.
    if (this.hadFocus && !this.shadowRoot?.activeElement) {
      (this.find('[part~=play], [part~=pause]') ?? this.find('button'))?.focus();
    }
    const { position = 0, duration = 0 } = currentPosition() ?? {};
    // Through the CSSOM, since a strict CSP refuses a style attribute.
    const played = duration && ((this.dragTime ?? position) / duration) * 100;
    this.find('[part=slider]')?.style.setProperty('--_played', `${played}%`);
    clearTimeout(this.tick);
    const isMoving =
      this.session?.playbackState !== 'paused' && position < duration && Number.isFinite(duration);
    if (this.isConnected && isMoving) this.tick = setPageTimer(this.refresh, TICK_MS);
  }
}

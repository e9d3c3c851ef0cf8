// The seek slider, with the times beside it.
import { html, nothing, type TemplateResult } from 'lit';
import { currentPosition, runMediaAction } from '../../../polyfills/index.js';
import { clamp, controlledElement } from '../../media/index.js';
import { type Chapter, chapterAt } from './chapters.js';
import { formatTime, hasJumped, type Reading, timeAfterKey, timeInWords } from './time.js';
import type { View } from './view.js';

function read(): Reading {
  const { position = 0, duration = 0, playbackRate = 1 } = currentPosition() ?? {};
  return { position, duration, playbackRate, at: performance.now() / 1000 };
}

/** How far the element could play from `time` without the network. */
function bufferedUntil(time: number): number {
  const ranges = controlledElement()?.buffered;
  for (let index = 0; ranges && index < ranges.length; index++) {
    if (ranges.start(index) <= time && time <= ranges.end(index)) return ranges.end(index);
  }
  return time;
}

export class Timeline {
  /** Where the thumb is, while it is dragged. */
  private dragTime?: number;
  /** Where a mouse is over the slider. */
  private hoverTime?: number;
  /** A screen reader speaks each new value of a focused slider, so there this changes only at a seek. */
  private spokenTime = 0;
  private reading = read();

  constructor(private readonly view: View) {}

  /** The position to show. */
  get time(): number {
    return this.dragTime ?? this.reading.position;
  }

  /** Call it before each render. */
  update(hasFocus: boolean): void {
    const before = this.reading;
    this.reading = read();
    const isQuiet = hasFocus && this.dragTime === undefined;
    if (!isQuiet || hasJumped(before, this.reading)) this.spokenTime = this.time;
  }

  private get canSeek(): boolean {
    return this.view.canSeek() && this.reading.duration > 0;
  }

  private readonly onPointer = (event: PointerEvent): void => {
    const slider = event.currentTarget as HTMLElement;
    const { type, button, pointerId, clientX } = event;
    const { left, width } = slider.getBoundingClientRect();
    const seekTime = clamp((clientX - left) / width, 0, 1) * this.reading.duration;
    const isOver = type !== 'pointerleave' && this.canSeek;
    this.hoverTime = isOver ? seekTime : undefined;
    this.view.refresh();
    if (!isOver) return;
    if (type === 'pointerdown' && !button) slider.setPointerCapture(pointerId);
    if (!slider.hasPointerCapture(pointerId)) return;
    const fastSeek = type !== 'pointerup';
    this.dragTime = fastSeek ? seekTime : undefined;
    runMediaAction('seekto', { seekTime, fastSeek });
  };

  /** A drag that was cut short still owes the app its final, exact seek. */
  private readonly onPointerLost = (): void => {
    if (this.dragTime !== undefined) {
      runMediaAction('seekto', { seekTime: this.dragTime, fastSeek: false });
    }
    this.dragTime = undefined;
    this.view.refresh();
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    const { position, duration } = read();
    const seekTime = timeAfterKey(event.key, position, duration);
    if (seekTime === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!this.canSeek) return;
    this.spokenTime = seekTime;
    this.view.refresh();
    runMediaAction('seekto', { seekTime });
  };

  render(chapters: Chapter[]): TemplateResult {
    const { text, language } = this.view;
    const { duration } = this.reading;
    if (!Number.isFinite(duration)) {
      return html`<span part="time">${text('live')}</span>`;
    }
    const spoken = text('positionOf', {
      position: timeInWords(this.spokenTime, language()),
      duration: timeInWords(duration, language()),
    });
    const preview =
      this.hoverTime === undefined
        ? nothing
        : html`<span part="preview" aria-hidden="true" data-chapter=${chapterAt(chapters, this.hoverTime)?.title || nothing}>${formatTime(this.hoverTime)}</span>`;
    const marks = chapters
      .filter(({ startTime }) => startTime > 0 && startTime < duration)
      .map(({ startTime }) => html`<span part="chapter-mark" data-time=${startTime}></span>`);
    return html`
      <span part="time">${formatTime(this.time)}</span>
      <div
        part="slider"
        role="slider"
        tabindex=${this.canSeek ? 0 : -1}
        touch-action="none"
        aria-label=${text('seek')}
        aria-disabled=${!this.canSeek}
        aria-valuemin="0"
        aria-valuemax=${Math.floor(duration)}
        aria-valuenow=${Math.floor(this.spokenTime)}
        aria-valuetext=${spoken}
        @pointerdown=${this.onPointer}
        @pointermove=${this.onPointer}
        @pointerup=${this.onPointer}
        @pointerleave=${this.onPointer}
        @lostpointercapture=${this.onPointerLost}
        @keydown=${this.onKey}
        @blur=${this.view.refresh}
      >${marks}${preview}</div>
      <span part="time">${formatTime(duration)}</span>
    `;
  }

  /** Through the CSSOM, since a strict CSP refuses a style attribute. */
  paint(row: HTMLElement): void {
    const { style } = row;
    const { duration } = this.reading;
    const percent = (time = 0): string => `${duration && (time / duration) * 100}%`;
    const marks = {
      played: this.time,
      buffered: bufferedUntil(this.time),
      hovered: this.hoverTime,
    };
    for (const [name, time] of Object.entries(marks))
      style.setProperty(`--_${name}`, percent(time));
    for (const mark of row.querySelectorAll<HTMLElement>('[part=chapter-mark]')) {
      mark.style.left = percent(Number(mark.dataset.time));
    }
    // So that the slider stays put from 9:59 to 10:00.
    style.setProperty('--_time-width', `${formatTime(duration).length}ch`);
  }
}

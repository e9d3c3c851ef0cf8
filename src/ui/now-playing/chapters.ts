import { html, nothing, type TemplateResult } from 'lit';
import { runMediaAction } from '../../../polyfills/index.js';
import type { MediaSessionSnapshot } from '../../media/index.js';
import type { Translate } from '../strings.js';
import { formatTime } from './time.js';

export interface Chapter {
  title?: string;
  startTime: number;
}

/** In seconds. A seek to a chapter can land just before it. */
const SEEK_ERROR = 0.05;

export const chaptersOf = ({ metadata }: MediaSessionSnapshot): Chapter[] =>
  (metadata?.chapterInfo ?? [])
    .map(({ title, startTime = 0 }) => ({ title, startTime }))
    .sort((a, b) => a.startTime - b.startTime);

export const chapterAt = (chapters: Chapter[], time: number): Chapter | undefined =>
  chapters.filter(({ startTime }) => startTime <= time + SEEK_ERROR).pop();

export function renderChapters(
  session: MediaSessionSnapshot,
  time: number,
  text: Translate,
): TemplateResult | typeof nothing {
  const chapters = chaptersOf(session);
  if (!chapters.length) return nothing;
  const current = chapterAt(chapters, time);

  /** Enter leaves the focus on the chapter that it started, and the next Space is meant to pause. */
  function onKeyOfCurrent(event: KeyboardEvent): void {
    if (event.key !== ' ') return;
    // At keyup too, where Firefox would click.
    event.preventDefault();
    if (event.type === 'keyup' || event.repeat) return;
    runMediaAction(session.playbackState === 'playing' ? 'pause' : 'play');
  }

  return html`
    <ol part="chapters" aria-label=${text('chapters')}>
      ${chapters.map(
        (chapter) => html`
          <li>
            <button
              part="chapter"
              aria-disabled=${!session.actions.includes('seekto')}
              aria-current=${chapter === current}
              @click=${() => runMediaAction('seekto', { seekTime: chapter.startTime })}
              @keydown=${chapter === current ? onKeyOfCurrent : nothing}
              @keyup=${chapter === current ? onKeyOfCurrent : nothing}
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

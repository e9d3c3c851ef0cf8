import { html, nothing, type TemplateResult } from 'lit';
import { runMediaAction } from '../../../polyfills/index.js';
import type { MediaSessionSnapshot } from '../../media/index.js';
import type { Translate } from '../strings.js';
import { formatTime } from './time.js';

export function renderChapters(
  { metadata, actions }: MediaSessionSnapshot,
  time: number,
  text: Translate,
): TemplateResult | typeof nothing {
  const chapters = (metadata?.chapterInfo ?? [])
    .map(({ title, startTime = 0 }) => ({ title, startTime }))
    .sort((a, b) => a.startTime - b.startTime);
  if (!chapters.length) return nothing;
  const current = chapters.filter(({ startTime }) => startTime <= time).pop();
  return html`
    <ol part="chapters" aria-label=${text('chapters')}>
      ${chapters.map(
        (chapter) => html`
          <li>
            <button
              part="chapter"
              aria-disabled=${!actions.includes('seekto')}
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

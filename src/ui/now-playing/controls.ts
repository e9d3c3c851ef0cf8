import { html, nothing, type TemplateResult } from 'lit';
import { type MediaAction, runMediaAction } from '../../../polyfills/index.js';
import { controlledElement, type MediaSessionSnapshot } from '../../media/index.js';
import { icon } from '../icons.js';
import type { Translate } from '../strings.js';
import { AFTER_PLAY, BEFORE_PLAY, type ButtonAction, OTHERS } from './buttons.js';
import { renderSoundControls } from './sound-controls.js';

export function renderControls(
  { actions, playbackState, capturing }: MediaSessionSnapshot,
  shown: ReadonlySet<MediaAction>,
  text: Translate,
  forVideo: unknown,
): TemplateResult {
  function button(action: ButtonAction): TemplateResult | typeof nothing {
    if (!shown.has(action)) return nothing;
    const details = action.startsWith('toggle')
      ? { isActivating: !capturing[action] }
      : action === 'enterpictureinpicture'
        ? { enterPictureInPictureReason: 'useraction' as const }
        : {};
    // Not `disabled`, which would take the focus away.
    return html`
      <button
        part="button ${action}"
        class="round"
        title=${text(action)}
        aria-label=${text(action)}
        aria-pressed=${capturing[action] ?? nothing}
        aria-disabled=${!actions.includes(action)}
        @click=${() => runMediaAction(action, details)}
      >
        ${icon(action)}
      </button>
    `;
  }

  const element = controlledElement();
  const hasTransport = [...BEFORE_PLAY, 'play' as const].some((action) => shown.has(action));
  const hasOthers = !!element || OTHERS.some((action) => shown.has(action));
  // An app that never declares its state gets both buttons, since either may be the one needed.
  return html`
    <div part="controls" ?hidden=${!hasTransport && !hasOthers}>
      <div class="transport" ?hidden=${!hasTransport}>
        ${BEFORE_PLAY.map(button)}
        <div class="play-or-pause" ?hidden=${!shown.has('play')}>
          ${button(playbackState === 'playing' ? 'pause' : 'play')}
          ${playbackState === 'none' ? button('pause') : nothing}
        </div>
        ${AFTER_PLAY.map(button)}
      </div>
      <div class="others" ?hidden=${!hasOthers}>
        ${element ? renderSoundControls(element, text) : nothing} ${OTHERS.map(button)}
      </div>
      ${forVideo}
    </div>
  `;
}

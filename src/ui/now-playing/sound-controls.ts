// Mute, volume and speed. The session has no actions for them, so they work on its element.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { setRate } from '../../media/index.js';
import { icon } from '../icons.js';
import type { Translate } from '../strings.js';

const RATES = [0.75, 1, 1.25, 1.5, 1.75, 2];

const rateAfter = (rate: number): number => RATES.find((each) => each > rate) ?? Math.min(...RATES);

export function renderSoundControls(element: HTMLMediaElement, text: Translate): TemplateResult {
  const isSilent = element.muted || !element.volume;
  const percent = isSilent ? 0 : Math.round(element.volume * 100);
  const muteLabel = text(isSilent ? 'unmute' : 'mute');
  const rate = Number(element.playbackRate.toFixed(2));
  const rateLabel = `${rate}×`;

  function toggleSound(): void {
    element.muted = !isSilent;
    if (!element.volume) element.volume = 1;
  }

  function setVolume({ target }: Event): void {
    element.volume = (target as HTMLInputElement).valueAsNumber / 100;
    element.muted = false;
  }

  return html`
    <button part="button mute" class="round" title=${muteLabel} aria-label=${muteLabel} @click=${toggleSound}>
      ${icon(isSilent ? 'muted' : 'sound')}
    </button>
    <input
      part="volume"
      type="range"
      step="5"
      aria-label=${text('volume')}
      aria-valuetext="${percent}%"
      .value=${live(String(percent))}
      @input=${setVolume}
    />
    <button
      part="button speed"
      title=${text('speed', { rate })}
      aria-label=${text('speed', { rate })}
      @click=${() => setRate(element, rateAfter(rate))}
    >${rateLabel}</button>
  `;
}

import { css } from 'lit';

export const nowPlayingStyles = css`
  :host {
    display: block;
  }
  [part='card'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 16px;
    outline: none;
  }
  .summary {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 16px;
  }
  [part='artwork'] {
    position: relative;
    display: grid;
    place-items: center;
    width: var(--pwa-artwork-size, 72px);
    height: var(--pwa-artwork-size, 72px);
    overflow: hidden;
    border-radius: calc(var(--_radius) * 0.66);
    background: var(--_hover);
    color: var(--_muted);
  }
  img {
    width: 100%;
    height: 100%;
    min-height: 0;
    object-fit: cover;
  }
  /* It fades in late, so that a quick seek does not flash it. */
  [part='loading'] {
    position: absolute;
    width: 32px;
    height: 32px;
    border: 4px solid var(--_background);
    border-top-color: var(--_accent);
    border-radius: 50%;
    animation:
      appear 0.2s 0.4s backwards,
      spin 1s linear infinite;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
  @media (prefers-reduced-motion: reduce) {
    [part='loading'] {
      animation-name: appear;
    }
  }
  [part='error'] {
    color: var(--_danger);
  }
  [part='title'] {
    font-size: 1.125em;
    font-weight: 600;
  }
  [part='artist'],
  [part='time'] {
    color: var(--_muted);
  }
  /* Time runs left to right in every language. */
  .timeline,
  [part='controls'] {
    display: flex;
    align-items: center;
    justify-content: center;
    direction: ltr;
  }
  .timeline {
    gap: 14px;
    min-height: 28px;
  }
  .timeline [part='time'] {
    min-width: var(--_time-width);
    text-align: center;
  }
  [part='time'] {
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
  }
  [part='slider'] {
    position: relative;
    flex: 1;
    height: 28px;
    border-radius: 6px;
    cursor: pointer;
    touch-action: none;
    forced-color-adjust: none;
    -webkit-user-select: none;
    user-select: none;
  }
  [part='slider']::before,
  [part='slider']::after {
    content: '';
    position: absolute;
    border-radius: 8px;
  }
  [part='slider']::before {
    inset: 12px 0;
    background: linear-gradient(
      to right,
      var(--_accent) var(--_played),
      #8888 0 var(--_buffered),
      var(--_border) 0
    );
  }
  [part='slider']::after {
    top: 7px;
    left: calc(var(--_played) - 7px);
    width: 14px;
    height: 14px;
    background: var(--_accent);
  }
  [part='preview'] {
    position: absolute;
    bottom: 100%;
    left: var(--_hovered);
    padding: 1px 6px;
    border-radius: 4px;
    background: var(--_color);
    color: var(--_background);
    font-size: 0.875em;
    transform: translateX(-50%);
    pointer-events: none;
  }
  /* Wider with a title, so it slides along to stay over the bar. */
  [data-chapter] {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    transform: translateX(calc(-1 * var(--_hovered)));
  }
  [data-chapter]::after {
    content: ' ' attr(data-chapter);
    font-weight: 600;
  }
  [part='chapter-mark'] {
    position: absolute;
    top: 9px;
    width: 2px;
    height: 10px;
    margin-left: -1px;
    border-radius: 1px;
    background: var(--_muted);
    pointer-events: none;
  }
  [part][aria-disabled='true'] {
    cursor: default;
  }
  .round[aria-disabled='true'] {
    background-image: none;
    opacity: 0.35;
  }
  [part='slider'][aria-disabled='true']::after {
    display: none;
  }
  [part='controls'] {
    flex-wrap: wrap;
    gap: 2px;
  }
  .transport,
  .others,
  .play-or-pause {
    display: flex;
    align-items: center;
    justify-content: inherit;
    gap: inherit;
  }
  .transport,
  .others {
    flex: 0 0 100%;
    flex-wrap: wrap;
  }
  .others {
    flex: 1 1 0;
  }
  /* From the left, so that a button which is added moves no other. */
  .transport:not([hidden]) + .others {
    justify-content: flex-start;
  }
  /* Two buttons fill it, and so does one. */
  .play-or-pause {
    min-width: 82px;
  }
  .play-or-pause button {
    flex-grow: 1;
    border-radius: 20px;
  }
  [part='volume'] {
    width: 56px;
    height: 40px;
    margin: 0;
    accent-color: var(--_accent);
    cursor: pointer;
  }
  /* A phone has buttons for it, and iOS lets no page set it. */
  @media (pointer: coarse) {
    [part='volume'] {
      display: none;
    }
  }
  [part~='speed'] {
    justify-content: center;
    width: 48px;
    padding: 0;
    font-size: 0.875em;
  }
  [part~='play'],
  [part~='pause'],
  [aria-pressed='true'],
  button.on {
    background-color: var(--_accent);
    color: var(--_background);
    forced-color-adjust: none;
  }
  [part~='pause'] svg {
    stroke-width: 3.5;
  }
  [part~='play'] svg {
    fill: currentColor;
  }
  [part~='hangup'] {
    color: var(--_danger);
  }
  [part='chapters'] {
    max-height: 140px;
    margin: 0;
    padding: 8px 0 0;
    overflow: auto;
    border-top: 1px solid var(--_border);
    list-style: none;
  }
  [part='chapter'] {
    display: flex;
    justify-content: space-between;
    width: 100%;
    min-height: 32px;
    outline-offset: -2px;
  }
  [aria-current='true'] {
    color: var(--_accent);
    font-weight: 600;
  }
`;

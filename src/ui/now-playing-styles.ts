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
  }
  .summary {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 16px;
  }
  [part='artwork'] {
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
    background: linear-gradient(to right, var(--_accent) var(--_played), var(--_border) 0);
  }
  [part='slider']::after {
    top: 7px;
    left: calc(var(--_played) - 7px);
    width: 14px;
    height: 14px;
    background: var(--_accent);
  }
  [part='slider'][aria-disabled='true'] {
    cursor: default;
  }
  [part='slider'][aria-disabled='true']::after {
    display: none;
  }
  [part='controls'] {
    flex-wrap: wrap;
    gap: 2px;
  }
  [part~='play'],
  [part~='pause'],
  [aria-pressed='true'] {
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

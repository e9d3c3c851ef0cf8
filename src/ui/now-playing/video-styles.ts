import { css } from 'lit';

export const videoStyles = css`
  /* It has room for both, from the right, so that neither moves when the other comes. */
  .for-video {
    display: flex;
    flex: none;
    align-self: flex-start;
    justify-content: flex-end;
    gap: inherit;
    width: 82px;
  }
  [aria-checked='false'] svg {
    visibility: hidden;
  }
  [part='card'].bar {
    position: fixed;
    z-index: 1;
    inset: auto 0 0;
    gap: 0;
    padding: 8px max(16px, env(safe-area-inset-left), env(safe-area-inset-right));
    border: 0;
    border-radius: 0;
    background: #000b;
    color-scheme: dark;
    transition: opacity 0.2s;
  }
  /* The page's colours were chosen for its own background. */
  @media not (forced-colors: active) {
    .bar {
      --_background: #1f2028;
      --_color: #fff;
      --_muted: #fff;
      --_border: #fff5;
      --_accent: #c7ccff;
      --_hover: #fff3;
    }
  }
  @media (forced-colors: active) {
    [part='card'].bar {
      background: Canvas;
    }
  }
  .resting {
    opacity: 0;
    pointer-events: none;
  }
  .bar [part='artwork'],
  .bar [part='title'],
  .bar [part='artist'] {
    display: none;
  }
  .bar [part='chapters'] {
    display: flex;
    padding: 0;
    border: 0;
    scrollbar-width: thin;
  }
  .bar li {
    flex: none;
    max-width: 60%;
  }
  .bar .summary {
    display: block;
  }
  @media (min-width: 640px) {
    .bar .transport {
      flex-basis: auto;
    }
  }
`;

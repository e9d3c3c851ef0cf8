import { css } from 'lit';

export const shortcutsStyles = css`
  :host {
    display: inline-block;
  }
  [part='button'] {
    max-width: 100%;
    border: 1px solid var(--_border);
    background-color: var(--_background);
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
  }
  [part='icon'] {
    flex: none;
    width: 24px;
    height: 24px;
    object-fit: contain;
    pointer-events: none;
  }
  hr {
    margin: 6px 0;
    border: 0;
    border-top: 1px solid var(--_border);
  }
`;

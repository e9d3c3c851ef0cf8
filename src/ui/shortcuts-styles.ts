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
  [part='menu'] {
    position: fixed;
    z-index: 2147483647;
    inset: auto;
    width: max-content;
    min-width: 180px;
    max-width: min(320px, 100vw - 16px);
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: 6px;
    overflow: auto;
  }
  [part='item'] {
    display: flex;
    width: 100%;
    gap: 12px;
    outline-offset: -2px;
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

export const HELD_STYLES = `
  :host {
    display: contents;
  }
  [part='notice'] {
    position: fixed;
    z-index: 2147483647;
    top: auto;
    right: 8px;
    bottom: 8px;
    left: auto;
    width: 340px;
    max-width: calc(100vw - 16px);
    margin: 0;
    padding: 12px 8px 4px;
    overflow-wrap: anywhere;
    text-align: end;
    white-space: normal;
    pointer-events: auto;
  }
  [part='message'],
  [part='progress'] {
    padding: 0 10px;
    text-align: start;
  }
  [part='message'] {
    max-height: 40vh;
    overflow: auto;
    white-space: pre-line;
  }
  progress {
    display: block;
    width: 100%;
    margin: 8px 0;
  }
  [part='download'],
  [part='keep'] {
    color: var(--_accent);
    font-weight: 600;
  }
`;

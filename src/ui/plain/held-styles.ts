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
    padding: 12px 4px 4px;
    overflow-wrap: anywhere;
    text-align: start;
    white-space: normal;
    pointer-events: auto;
  }
  [part='notice'].folded {
    width: auto;
    padding: 0;
    overflow: visible;
    border-radius: 50%;
  }
  [part='message'],
  [part='progress'] {
    padding: 0 10px;
  }
  [part='message'] {
    max-height: 40vh;
    overflow: auto;
    white-space: pre-line;
  }
  .not-kept span {
    display: block;
    padding: 0 10px;
  }
  progress {
    display: block;
    width: 100%;
    margin: 8px 0;
  }
  [part='message'] > * + * {
    margin-top: 8px;
  }
  time,
  [part='row'] + .hint {
    color: var(--_muted);
  }
  /* In columns, so that a button which deletes never comes under a double click. */
  .buttons {
    display: grid;
    grid-template-columns: 6fr 4fr auto;
    justify-items: start;
  }
  [part='download-again'] {
    grid-column: 1;
  }
  [part='later'] {
    grid-column: 3;
  }
  [part='download'],
  [part='keep'],
  [part='done'],
  .held {
    color: var(--_accent);
    font-weight: 600;
  }
`;

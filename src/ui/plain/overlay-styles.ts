// Without `inset`, which Safari 12 lacks.
export const OVERLAY_STYLES = `
  :host {
    display: contents;
  }
  [popover] {
    position: fixed;
    z-index: 2147483647;
    right: 0;
    left: 0;
  }
  [part='overlay'] {
    top: 0;
    bottom: 0;
    display: grid;
    place-items: center;
    width: auto;
    height: auto;
    margin: 0;
    padding: 24px;
    border: 0;
    outline: 3px dashed #fff;
    outline-offset: -14px;
    background: #000a;
    pointer-events: none;
  }
  [part='card'] {
    max-width: 420px;
    padding: 24px 32px;
    text-align: center;
  }
  [part='card'] svg {
    width: 40px;
    height: 40px;
    color: var(--_accent);
  }
  [part='title'] {
    font-size: 1.25em;
    font-weight: 600;
  }
  [part='types'] {
    color: var(--_muted);
  }
  .notice {
    top: auto;
    bottom: 16px;
    display: flex;
    align-items: center;
    gap: 8px;
    width: fit-content;
    max-width: min(520px, 100vw - 16px);
    margin: 0 auto;
    padding: 6px;
    padding-inline-start: 16px;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  [part='refused'] {
    border-inline-start: 4px solid var(--_danger);
  }
  [part='blocked'] {
    flex-wrap: wrap;
    justify-content: flex-end;
  }
  [part='blocked'] span {
    flex: 1 1 100%;
    padding: 8px 10px 0 0;
  }
  .choice {
    flex: none;
    color: var(--_accent);
    font-weight: 600;
  }
`;

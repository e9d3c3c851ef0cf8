import { css } from 'lit';

export const keyHelpStyles = css`
  :host {
    display: contents;
  }
  dialog {
    width: 760px;
    max-width: calc(100vw - 16px);
    max-height: calc(100% - 32px);
    padding: 0;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: #0008;
  }
  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 8px 8px 8px 16px;
    padding-inline: 16px 8px;
  }
  h2 {
    margin: 0;
    font-size: 1.125em;
  }
  p {
    margin: -8px 16px 12px;
    color: var(--_muted);
  }
  h3 {
    margin: 12px 0 4px;
    color: var(--_muted);
    font-size: 0.875em;
  }
  .groups {
    padding: 0 16px 12px;
    overflow: auto;
    border-block: 1px solid var(--_border);
    outline-offset: -2px;
  }
  ul {
    margin: 0;
    padding: 0;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
    column-gap: 32px;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    min-height: 36px;
  }
  [part='label'] {
    flex: 1;
    overflow-wrap: anywhere;
  }
  [part='note'],
  [part='conflict'] {
    display: block;
    color: var(--_muted);
    font-size: 0.875em;
  }
  [part='conflict'] {
    color: var(--_danger);
  }
  [part='keys'] {
    display: inline-flex;
    gap: 4px;
    min-height: 32px;
    align-items: center;
    padding: 0 4px;
  }
  li .round {
    width: 32px;
    min-height: 32px;
  }
  kbd {
    min-width: 26px;
    padding: 2px 6px;
    border: 1px solid var(--_border);
    border-bottom-width: 2px;
    border-radius: 6px;
    font: inherit;
    font-size: 0.875em;
    text-align: center;
    white-space: nowrap;
  }
  button kbd {
    color: var(--_accent);
  }
  kbd.off {
    border-style: dashed;
    color: var(--_muted);
    text-decoration: line-through;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--_accent);
  }
  [part='reset-all'] {
    flex: none;
    border: 1px solid var(--_border);
  }
  .recording {
    color: var(--_accent);
  }
`;

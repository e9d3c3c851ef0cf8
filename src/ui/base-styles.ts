import { css, unsafeCSS } from 'lit';
import { theme } from './plain/index.js';

export const baseStyles = css`
  ${unsafeCSS(theme())}
  .clipped {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

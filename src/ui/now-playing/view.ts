import type { LitElement } from 'lit';
import type { Translate } from '../strings.js';

/** What the parts of `<pwa-now-playing>` need of it. */
export interface View {
  element: LitElement;
  text: Translate;
  /** The language of that text. */
  language(): string;
  find(selector: string): HTMLElement | null;
  canSeek(): boolean;
  refresh(): void;
}

import { PwaNowPlaying } from './now-playing/pwa-now-playing.js';
import { PwaKeyHelp } from './pwa-key-help.js';
import { PwaShortcuts } from './pwa-shortcuts.js';

declare global {
  interface HTMLElementTagNameMap {
    'pwa-shortcuts': PwaShortcuts;
    'pwa-now-playing': PwaNowPlaying;
    'pwa-key-help': PwaKeyHelp;
  }
}

/** Defines the Lit elements that another copy of the library has not. */
export function defineElements(): void {
  if (typeof customElements === 'undefined') return;
  const elements = {
    'pwa-shortcuts': PwaShortcuts,
    'pwa-now-playing': PwaNowPlaying,
    'pwa-key-help': PwaKeyHelp,
  };
  for (const [tag, element] of Object.entries(elements)) {
    if (!customElements.get(tag)) customElements.define(tag, element);
  }
}

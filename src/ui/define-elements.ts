import { defineElement } from '../core/index.js';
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
  defineElement('pwa-shortcuts', PwaShortcuts);
  defineElement('pwa-now-playing', PwaNowPlaying);
  defineElement('pwa-key-help', PwaKeyHelp);
}

import { findConnected, type Lifetime, warn } from '../core/index.js';
import { defineDropOverlay, OVERLAY_EVENTS } from '../ui/plain/index.js';
import type { Extras } from './extras.js';
import { watchForTags } from './watch-for-tags.js';

const LIT_TAGS = ['pwa-shortcuts', 'pwa-now-playing', 'pwa-key-help'];

export const warnOfExtra = (error: Error): Promise<void> => warn('part-failed', error.message);

function addElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  lifetime: Lifetime,
): HTMLElementTagNameMap[Tag] {
  const element = (document.body ?? document.documentElement).appendChild(
    document.createElement(tag),
  );
  lifetime.add(() => element.remove());
  return element;
}

/** Adds an overlay when there is first something to show, unless the page has its own. */
export function provideDropOverlay(lifetime: Lifetime): void {
  defineDropOverlay();
  lifetime.listen(window, OVERLAY_EVENTS, (event) => {
    if (event.defaultPrevented || findConnected('pwa-drop-overlay')) return;
    addElement('pwa-drop-overlay', lifetime).handleEvent(event);
  });
}

/** Lit reads `globalThis` as it starts. */
export const canRunLit = (): boolean => typeof globalThis === 'object' && !!window.customElements;

export function loadElementsWhenUsed(lifetime: Lifetime, extras: Extras): void {
  watchForTags(lifetime, LIT_TAGS, () =>
    canRunLit()
      ? extras.defineElements().catch(warnOfExtra)
      : warn('browser-too-old', 'the elements'),
  );
}

/** Opens the page's own key help, or else one that is added for a lifetime. */
export function showKeyHelp(lifetime: Lifetime, extras: Extras): void {
  if (!canRunLit() || !window.HTMLDialogElement) {
    warn('browser-too-old', 'the key help');
    return;
  }
  extras.defineElements().then(() => {
    if (lifetime.isOver) return;
    const own = findConnected('pwa-key-help') as HTMLElementTagNameMap['pwa-key-help'] | undefined;
    (own ?? addElement('pwa-key-help', lifetime)).show();
  }, warnOfExtra);
}

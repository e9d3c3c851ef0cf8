import { shared } from '../../polyfills/index.js';
import { createLifetime, findConnected, type Lifetime, subscribe } from '../core/index.js';
import type { InstallOptions } from './types.js';
import { warn } from './warnings.js';
import { watchForTags } from './watch-for-tags.js';

const LIT_TAGS = ['pwa-shortcuts', 'pwa-now-playing', 'pwa-key-help'];

/** Resolves once the Lit elements are defined, and rejects if they cannot be loaded. */
export type DefineElements = () => Promise<void>;

export const hasElements = ({ ui }: InstallOptions): boolean =>
  ui !== false && !!window.customElements;

export const warnOfExtra = (error: Error): Promise<void> => warn('part-failed', error.message);

export function addElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  lifetime: Lifetime,
): HTMLElementTagNameMap[Tag] {
  const element = (document.body ?? document.documentElement).appendChild(
    document.createElement(tag),
  );
  lifetime.add(() => element.remove());
  return element;
}

/** Lit reads `globalThis` as it starts. */
export const canRunLit = (): boolean => typeof globalThis === 'object' && !!window.customElements;

/** One watch serves both features, and lasts while either does. */
export function loadElementsWhenUsed(lifetime: Lifetime, defineElements: DefineElements): void {
  const watch = shared('element-watch', () => ({ users: new Set(), lifetime: createLifetime() }));
  if (!watch.users.size) {
    watch.lifetime = createLifetime();
    watchForTags(watch.lifetime, LIT_TAGS, () =>
      canRunLit() ? defineElements().catch(warnOfExtra) : warn('browser-too-old', 'the elements'),
    );
  }
  subscribe(lifetime, watch.users, {}, watch.lifetime.dispose);
}

/** Opens the page's own key help, or else one that is added for a lifetime. */
export function showKeyHelp(lifetime: Lifetime, defineElements: DefineElements): void {
  if (!canRunLit() || !window.HTMLDialogElement) {
    warn('browser-too-old', 'the key help');
    return;
  }
  defineElements().then(() => {
    if (lifetime.isOver) return;
    const own = findConnected('pwa-key-help') as HTMLElementTagNameMap['pwa-key-help'] | undefined;
    (own ?? addElement('pwa-key-help', lifetime)).show();
  }, warnOfExtra);
}

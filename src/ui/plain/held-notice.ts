// Finds or adds the `<pwa-held-saves>` that shows the notice.
import { findConnected, type Lifetime } from '../../core/index.js';
import type { NoticeContent } from './held-content.js';
import { defineHeldSaves, type PwaHeldSaves } from './pwa-held-saves.js';

const TAG = 'pwa-held-saves';

/** Changes the members that it is given. Without any content, the notice is hidden. */
export type ShowNotice = (change: NoticeContent) => void;

/** `false` where there are no custom elements. */
export function createHeldNotice(lifetime: Lifetime): ShowNotice | false {
  if (!window.customElements) return false;
  let content: NoticeContent = {};
  let showing: PwaHeldSaves | undefined;
  let added: PwaHeldSaves | undefined;

  function show(change: NoticeContent): void {
    content = lifetime.isOver ? {} : { ...content, ...change };
    const hasContent = content.saves ?? content.copying ?? content.notKept;
    if (hasContent && !showing?.isConnected) {
      showing?.show({});
      showing = findConnected(TAG) as PwaHeldSaves | undefined;
    }
    if (hasContent && !showing) {
      added = (document.body ?? document.documentElement).appendChild(document.createElement(TAG));
      showing = added;
    }
    showing?.show(content);
    if (!hasContent) added?.remove();
    if (!showing) return;
    // The page may remove the element, as a router does that replaces the body.
    showing.onRemoved = () => show({});
    showing.onClosed = () => show({ notKept: undefined });
  }
  defineHeldSaves();
  lifetime.add(() => show({}));
  return show;
}

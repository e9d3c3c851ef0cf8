import type { Lifetime } from '../../core/index.js';
import { isRealChange } from './real-change.js';
import { watchURL } from './watch-url.js';

const ANY_CHANGE = {
  subtree: true,
  childList: true,
  attributeOldValue: true,
  characterDataOldValue: true,
};

/**
 * The result tells whether the page has answered a press by changing its URL or its document. Only
 * what it changes while it handles a key counts, so a clock or an animation does not.
 */
export function watchDocument(
  press: Lifetime,
  isAnswer: (change: MutationRecord) => boolean = () => true,
): () => boolean {
  const hasChangedURL = watchURL(press);
  let hasChanged = false;
  const observer = new MutationObserver((changes) => {
    hasChanged ||=
      window.event instanceof KeyboardEvent && changes.filter(isRealChange).some(isAnswer);
  });
  observer.observe(document, ANY_CHANGE);
  press.add(() => observer.disconnect());
  return () => hasChanged || hasChangedURL();
}

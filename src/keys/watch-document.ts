import type { Lifetime } from '../core/index.js';

const ANY_CHANGE = {
  subtree: true,
  childList: true,
  attributeOldValue: true,
  characterData: true,
};

/** Setting an attribute to the value that it has is recorded too. */
const isRealChange = ({ target, attributeName, oldValue }: MutationRecord): boolean =>
  !attributeName || (target as Element).getAttribute(attributeName) !== oldValue;

/**
 * The result tells whether the page has answered a press by changing its URL or its document. In the
 * document, only what it changes while it handles a key counts, so a clock or an animation does not.
 */
export function watchDocument(
  press: Lifetime,
  isAnswer: (change: MutationRecord) => boolean = () => true,
): () => boolean {
  const url = location.href;
  let hasChanged = false;
  const observer = new MutationObserver((changes) => {
    hasChanged ||=
      window.event instanceof KeyboardEvent && changes.filter(isRealChange).some(isAnswer);
  });
  observer.observe(document, ANY_CHANGE);
  press.add(() => observer.disconnect());
  return () => hasChanged || location.href !== url;
}

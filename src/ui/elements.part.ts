import type { Lifetime } from '../core/index.js';
import { connectedElements } from './pwa-element.js';

export { defineElements } from './define-elements.js';

/** The page's own element, in a shadow root too, or else one that is added for a lifetime. */
function provide<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  lifetime: Lifetime,
): HTMLElementTagNameMap[Tag] {
  const existing = [...connectedElements()].find(({ localName }) => localName === tag);
  if (existing) return existing as HTMLElementTagNameMap[Tag];
  const element = document.body.appendChild(document.createElement(tag));
  lifetime.add(() => element.remove());
  return element;
}

export const showKeyHelp = (lifetime: Lifetime): unknown =>
  provide('pwa-key-help', lifetime).show();

/** Passes on an event that came before there was an overlay to hear it. */
export const addDropOverlay = (lifetime: Lifetime, missed?: Event): void => {
  const overlay = provide('pwa-drop-overlay', lifetime);
  if (missed) overlay.handleEvent(missed);
};

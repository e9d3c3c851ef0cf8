import { shared } from '../../polyfills/index.js';

/** Our elements that are in the page, in shadow roots too. */
export const connectedElements = (): Set<HTMLElement> => shared('elements', () => new Set());

export const findConnected = (tag: string): HTMLElement | undefined =>
  [...connectedElements()].find(({ localName }) => localName === tag);

/** A node and its ancestors up to the document, across slots and shadow roots, innermost first. */
export function ancestry(node: Node | null): Node[] {
  const nodes: Node[] = [];
  for (let next = node; next; ) {
    if (next.nodeType !== Node.DOCUMENT_FRAGMENT_NODE) nodes.push(next);
    next = (next as Element).assignedSlot ?? next.parentNode ?? (next as ShadowRoot).host;
  }
  return nodes;
}

export const contains = <Item>(list: Item[], item: Item): boolean => list.indexOf(item) >= 0;

/** Before Safari 10 and Firefox 52, and in some versions after, events do not have it. */
export const pathOf = (event: Event): EventTarget[] =>
  event.composedPath?.() ?? [...ancestry(event.target as Node), window];

/** Where an event really started, inside open shadow roots too. */
export const innerTarget = (event: Event): Element => (pathOf(event)[0] ?? event.target) as Element;

// Chromium before 51 has no `isConnected`.
export const isConnected = (node: Node): boolean =>
  node.isConnected ?? contains(ancestry(node), document);

/** The innermost element under a point. */
export function elementAt({ clientX = 0, clientY = 0 }: MouseEventInit): Element | null {
  let element = document.elementFromPoint?.(clientX, clientY) ?? null;
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint?.(clientX, clientY);
    if (!inner || inner === element) break;
    element = inner;
  }
  return element;
}

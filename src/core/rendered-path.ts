const parentOf = (node: Node): Node | undefined =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;

/** A node and those around it as they are rendered, through slots and shadow roots. */
export function renderedPath(node?: Node | null): Node[] {
  const path: Node[] = [];
  // Not `document.host`, which is any form or image of that name.
  for (let at = node; at; at = at === document ? null : parentOf(at)) path.push(at);
  return path;
}

export const isInside = (node: Node | undefined, ancestor: Node): boolean =>
  renderedPath(node).includes(ancestor);

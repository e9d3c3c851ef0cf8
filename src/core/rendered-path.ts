/** A node and those around it as they are rendered, through slots and shadow roots. */
export function renderedPath(node?: Node | null): Node[] {
  if (!node) return [];
  const parent = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  return [node, ...renderedPath(parent)];
}

export const isInside = (node: Node | undefined, ancestor: Node): boolean =>
  renderedPath(node).includes(ancestor);

// Builds DOM. All text goes in as text.
type Attributes = Record<string, string>;

export function fill<Made extends Element>(
  made: Made,
  attributes: Attributes,
  children: (Node | string)[],
): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const element = (
  tag: string,
  attributes: Attributes,
  ...children: (Node | string)[]
): HTMLElement => fill(document.createElement(tag), attributes, children);

const SVG = 'http://www.w3.org/2000/svg';

/** From an outline on a 24-pixel grid. */
export function icon(outline: string): Element {
  const path = fill(document.createElementNS(SVG, 'path'), { d: outline }, []);
  const attributes = { viewBox: '0 0 24 24', 'aria-hidden': 'true' };
  return fill(document.createElementNS(SVG, 'svg'), attributes, [path]);
}

/** It leaves the same text alone, or a screen reader would say it again. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** It leaves a child that is in place alone, since moving it would drop its focus. */
export function setChildren(parent: Element, children: Element[]): void {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  for (const [index, child] of children.entries()) {
    const there = parent.children[index] ?? null;
    if (there !== child) parent.insertBefore(child, there);
  }
}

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

// What a page's markup and headers say about its manifest.
import { type DefaultTreeAdapterMap, parse } from 'parse5';
import { pickManifestLink } from '../../core/index.js';
import { toText } from '../../manifest/index.js';
import type { Resource } from './resources.js';

export interface PageFacts {
  /** The `href` of its `<base>`. */
  base?: string;
  link?: { href: string; isInHead: boolean; sendsCredentials: boolean };
  /** Each Content Security Policy that is enforced. */
  policies: string[];
}

type Parent = DefaultTreeAdapterMap['parentNode'];
type Element = DefaultTreeAdapterMap['element'];

const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((each) => each.name === name)?.value;

/** In tree order. A loop, since a page can nest deeper than the stack goes. */
function elementsOf(root: Parent): Element[] {
  const elements: Element[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if ('tagName' in node) elements.push(node);
    for (const child of node.childNodes.toReversed()) if ('tagName' in child) stack.push(child);
  }
  return elements;
}

const isInHead = (element: Element): boolean => element.parentNode?.nodeName === 'head';

export function readPage({ bytes, headers }: Pick<Resource, 'bytes' | 'headers'>): PageFacts {
  const elements = elementsOf(parse(toText(bytes)));
  const all = (tagName: string, name: string, pattern = /^/): Element[] =>
    elements.filter((each) => {
      const value = each.tagName === tagName ? attribute(each, name) : undefined;
      return value !== undefined && pattern.test(value);
    });
  const [base] = all('base', 'href');
  const links = all('link', 'rel').map((element) => ({
    element,
    getAttribute: (name: string) => attribute(element, name) ?? null,
  }));
  const link = pickManifestLink(links)?.element;
  const href = link && attribute(link, 'href');
  const metas = all('meta', 'http-equiv', /^content-security-policy$/i).filter(isInHead);
  return {
    base: base && attribute(base, 'href'),
    link: href
      ? {
          href,
          isInHead: isInHead(link),
          sendsCredentials: attribute(link, 'crossorigin')?.toLowerCase() === 'use-credentials',
        }
      : undefined,
    policies: [
      headers?.get('Content-Security-Policy'),
      ...metas.map((meta) => attribute(meta, 'content')),
    ].flatMap((list) => list?.split(',') ?? []),
  };
}

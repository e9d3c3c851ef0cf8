type Link = Pick<Element, 'getAttribute'>;

/** https://html.spec.whatwg.org/multipage/links.html#link-type-manifest */
export function firstManifestLink<Each extends Link>(links: Iterable<Each>): Each | undefined {
  for (const link of links)
    if (/(^|\s)manifest(\s|$)/i.test(link.getAttribute('rel') ?? '')) return link;
  return undefined;
}

/** The first manifest link, if it has an `href`. Without one it still hides those after it. */
export function pickManifestLink<Each extends Link>(links: Iterable<Each>): Each | undefined {
  const link = firstManifestLink(links);
  return link?.getAttribute('href') ? link : undefined;
}

/** A live list, so that a search ends at the link that it wants. */
export const linksIn = (root: Document | Element): Iterable<HTMLLinkElement> =>
  root.getElementsByTagName('link');

export const manifestLink = (): HTMLLinkElement | undefined => pickManifestLink(linksIn(document));

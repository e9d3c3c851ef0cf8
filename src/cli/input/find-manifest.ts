// From what the user named to a manifest's bytes.
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type DefaultTreeAdapterMap, parse } from 'parse5';
import { parseURL } from '../core/index.js';
import { LARGEST_MANIFEST, manifestMissing, toText } from '../manifest/index.js';
import { InputError } from './input-error.js';
import {
  type Read,
  type Resource,
  readFileUpTo,
  readFromFolder,
  readFromNetwork,
} from './resources.js';

const LARGEST_PAGE = 8 * 1024 * 1024;
const USUAL_NAMES = ['manifest.webmanifest', 'manifest.json', 'site.webmanifest'];

/** Stands for the site where `--url` does not say. No such host can exist. */
export const UNKNOWN_SITE = 'https://app.invalid/';

export interface Found {
  manifest: Resource;
  documentURL: string;
  /** How to read the images. Absent for a lone file. */
  read?: Read;
  /** Why Chromium would not see the manifest. */
  linkFault?: string;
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

function findLink(page: Resource): { url: string; isInHead: boolean } | undefined {
  const elements = elementsOf(parse(toText(page.bytes)));
  const base = elements.find(
    (each) => each.tagName === 'base' && attribute(each, 'href') !== undefined,
  );
  const baseURL = (base && parseURL(attribute(base, 'href') ?? '', page.url)?.href) ?? page.url;
  const link = elements.find(
    (each) => each.tagName === 'link' && /(^|\s)manifest(\s|$)/i.test(attribute(each, 'rel') ?? ''),
  );
  const href = link && attribute(link, 'href');
  const url = href && parseURL(href, baseURL)?.href;
  return url ? { url, isInHead: link.parentNode?.nodeName === 'head' } : undefined;
}

async function mustRead(read: Read, url: string, limit: number, hint = ''): Promise<Resource> {
  const shown = url.replace(UNKNOWN_SITE, '/');
  const resource = await read(url, limit).catch(({ message }: Error) => {
    throw new InputError('manifest-unreachable', `Cannot read ${shown}: ${message}.${hint}`);
  });
  if (resource) return resource;
  throw new InputError('manifest-unreachable', `${shown} is not on this site.${hint}`);
}

async function followLink(
  page: Resource,
  documentURL: string,
  read: Read,
  hint?: string,
): Promise<Found> {
  const link = findLink(page);
  if (!link) {
    throw new InputError(
      'manifest-missing',
      `${page.name}: ${manifestMissing()} A link that script adds is not seen here.`,
    );
  }
  const manifest = await mustRead(read, link.url, LARGEST_MANIFEST, hint);
  return {
    manifest,
    documentURL,
    read,
    linkFault: link.isInHead ? undefined : 'the manifest link in the <head>',
  };
}

async function fromURL(url: string): Promise<Found> {
  const page = await mustRead(readFromNetwork, url, LARGEST_PAGE);
  if (/^\s*({|\/[/*])/.test(toText(page.bytes))) {
    return { manifest: page, documentURL: new URL('.', page.url).href, read: readFromNetwork };
  }
  return followLink(page, page.url, readFromNetwork);
}

async function fromFolder(folder: string, address = UNKNOWN_SITE): Promise<Found> {
  const url = new URL(address);
  url.pathname = url.pathname.replace(/\/?$/, '/');
  const read = readFromFolder(folder, url.href);
  const at = (name: string): string => new URL(name, url).href;
  if (existsSync(join(folder, 'index.html'))) {
    const page = await mustRead(read, at('index.html'), LARGEST_PAGE);
    return followLink(
      page,
      url.href,
      read,
      " If the site is not served from its origin's root, give --url.",
    );
  }
  // A site whose pages are rendered on a server.
  const name = USUAL_NAMES.find((each) => existsSync(join(folder, each)));
  if (name)
    return {
      manifest: await mustRead(read, at(name), LARGEST_MANIFEST),
      documentURL: url.href,
      read,
    };
  throw new InputError(
    'manifest-missing',
    `${folder} has no index.html, and no ${USUAL_NAMES.join(' or ')}.`,
  );
}

async function fromFile(path: string, address = UNKNOWN_SITE): Promise<Found> {
  const given = new URL(address);
  const url = given.pathname.endsWith('/')
    ? new URL(encodeURIComponent(basename(path)), given)
    : given;
  const manifest = { bytes: await readFileUpTo(path, LARGEST_MANIFEST), url: url.href, name: path };
  return { manifest, documentURL: new URL('.', url).href };
}

export async function findManifest(input: string, address?: string): Promise<Found> {
  const isWebURL = (text: string): boolean => /^https?:\/\//i.test(text) && !!parseURL(text);
  if (address !== undefined && !isWebURL(address)) {
    throw new InputError('usage', '--url must be an absolute http: or https: URL.');
  }
  if (isWebURL(input)) {
    if (address) throw new InputError('usage', '--url is for a file or a folder.');
    return fromURL(input);
  }
  const kind = await stat(input).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new InputError(
      'unreadable',
      code === 'ENOENT' ? `${input}: no such file or folder.` : message,
    );
  });
  return kind.isDirectory() ? fromFolder(input, address) : fromFile(input, address);
}

// From what the user named to a manifest's bytes.
import { existsSync, readdirSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { parseURL } from '../../core/index.js';
import { LARGEST_MANIFEST, manifestMissing, toText } from '../../manifest/index.js';
import { readFileUpTo, readFromFolders } from './folder.js';
import { InputError } from './input-error.js';
import { loginFor, readFromNetwork, withoutPassword } from './network.js';
import { type PageFacts, readPage } from './read-page.js';
import type { Read, Resource } from './resources.js';

const LARGEST_PAGE_MIB = 8;
const LARGEST_PAGE = LARGEST_PAGE_MIB * 1024 * 1024;
const USUAL_NAMES = ['manifest.webmanifest', 'manifest.json', 'site.webmanifest'];
const WEB_URL = /^https?:\/\//i;
/** An address without its scheme. A bare domain could be a file's name, so it needs a port. */
const HOST = /^([^/]*@)?(localhost(:\d+)?|([\w.-]+|\[[\da-f:]+]):\d+)([/?#]|$)/i;

/** Stands for the site where `--url` does not say. No such host can exist. */
export const UNKNOWN_SITE = 'https://app.invalid/';

export interface Found {
  manifest: Resource;
  documentURL: string;
  /** Absent where no page was read. */
  page?: PageFacts;
  /** How to read the rest of the site. Absent for a lone file. */
  read?: Read;
  /** The URL of the folder, for a site on disk. */
  root?: string;
  /** Whether a password or a header was sent. */
  hasLogin?: boolean;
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
  { name, bytes }: Pick<Resource, 'name' | 'bytes'>,
  site: Required<Pick<Found, 'documentURL' | 'page' | 'read'>>,
  hints: { noLink?: string; noManifest?: string } = {},
): Promise<Found> {
  const { documentURL, page, read } = site;
  const baseURL = parseURL(page.base ?? '', documentURL)?.href ?? documentURL;
  const url = page.link && parseURL(page.link.href, baseURL)?.href;
  if (url)
    return { ...site, manifest: await mustRead(read, url, LARGEST_MANIFEST, hints.noManifest) };
  const cause =
    bytes.length > LARGEST_PAGE
      ? `No manifest link in the first ${LARGEST_PAGE_MIB} MiB, which is all that is read. Move the link up.`
      : (hints.noLink ?? `${manifestMissing()} A link that script adds is not seen here.`);
  throw new InputError('manifest-missing', `${name}: ${cause}`);
}

async function fromURL(url: URL, headers: string[]): Promise<Found> {
  const login = loginFor(url, headers);
  const read = readFromNetwork(login);
  const front = await mustRead(read, withoutPassword(url).href, LARGEST_PAGE);
  if (/^\s*({|\/[/*])/.test(toText(front.bytes))) {
    return { manifest: front, documentURL: new URL('.', front.url).href, read };
  }
  const found = await followLink(front, { documentURL: front.url, page: readPage(front), read });
  return { ...found, hasLogin: [...login.headers].length > 0 };
}

const asFolder = ({ origin, pathname }: URL): string => origin + pathname.replace(/\/?$/, '/');

async function fromPage(path: string, address: URL | undefined): Promise<Found> {
  const [folder, file] = [dirname(path), basename(path)];
  const bytes = await readFileUpTo(path, LARGEST_PAGE);
  const page = readPage({ bytes });
  // A `<base>` says where its author serves the folder.
  const byBase =
    parseURL('.', parseURL(page.base ?? '', UNKNOWN_SITE)?.href) ?? new URL(UNKNOWN_SITE);
  const given = address?.pathname.endsWith(`/${file}`) ? new URL('.', address) : address;
  const root = asFolder(given ?? byBase);
  const documentURL = file === 'index.html' ? root : root + encodeURIComponent(file);

  // Vite serves `public/` at the root, and its plugins add more only as it builds.
  const isSource =
    readdirSync(folder).some((name) => name.startsWith('vite.config.')) ||
    ['package.json', 'public'].every((name) => existsSync(join(folder, name)));
  const read = readFromFolders(isSource ? [folder, join(folder, 'public')] : [folder], root);
  const build =
    'This looks like the source of a project. Build it, and check the output folder, such as dist.';
  const hints = isSource
    ? { noLink: `No manifest link. ${build}`, noManifest: ` ${build}` }
    : {
        noManifest: address ? '' : " If the site is not served from its origin's root, give --url.",
      };
  return { ...(await followLink({ name: path, bytes }, { documentURL, page, read }, hints)), root };
}

async function fromFolder(folder: string, address: URL | undefined): Promise<Found> {
  if (existsSync(join(folder, 'index.html'))) return fromPage(join(folder, 'index.html'), address);
  // A site whose pages are rendered on a server.
  const name = USUAL_NAMES.find((each) => existsSync(join(folder, each)));
  if (!name) {
    throw new InputError(
      'manifest-missing',
      `${folder} has no index.html, and no ${USUAL_NAMES.join(' or ')}.`,
    );
  }
  const root = asFolder(address ?? new URL(UNKNOWN_SITE));
  const read = readFromFolders([folder], root);
  return {
    manifest: await mustRead(read, root + name, LARGEST_MANIFEST),
    documentURL: root,
    read,
    root,
  };
}

async function fromFile(path: string, address = new URL(UNKNOWN_SITE)): Promise<Found> {
  const isFolder = address.pathname.endsWith('/');
  const url = isFolder ? new URL(encodeURIComponent(basename(path)), address) : address;
  const manifest = { bytes: await readFileUpTo(path, LARGEST_MANIFEST), url: url.href, name: path };
  return {
    manifest,
    documentURL: new URL('.', url).href,
    root: isFolder ? asFolder(address) : undefined,
  };
}

function readAddress(address: string): URL {
  const url =
    WEB_URL.test(address) || address.startsWith('/') ? parseURL(address, UNKNOWN_SITE) : undefined;
  if (url) return withoutPassword(url);
  throw new InputError('usage', '--url must be an http: or https: URL, or a path such as /app/.');
}

export async function findManifest(
  input: string,
  options: { url?: string; headers: string[] },
): Promise<Found> {
  const address = options.url === undefined ? undefined : readAddress(options.url);
  if (WEB_URL.test(input) || (HOST.test(input) && !existsSync(input))) {
    if (address) throw new InputError('usage', '--url is for a file or a folder.');
    const url = parseURL(WEB_URL.test(input) ? input : `http://${input}`);
    // It is not repeated, since it may hold a password.
    if (!url) throw new InputError('usage', 'The input is not a valid URL.');
    return fromURL(url, options.headers);
  }
  const kind = await stat(input).catch(({ code, message }: NodeJS.ErrnoException) => {
    const missing = `${input.replace(/^[^/]*:.*@/, '')}: no such file or folder. A URL starts with https://.`;
    throw new InputError('unreadable', code === 'ENOENT' ? missing : message);
  });
  if (options.headers.length) throw new InputError('usage', '--header is for a URL.');
  if (kind.isDirectory()) return fromFolder(input, address);
  return /\.html?$/i.test(input) ? fromPage(input, address) : fromFile(input, address);
}

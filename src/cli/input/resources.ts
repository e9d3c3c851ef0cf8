// Reads what a URL names, from a folder or from the network, within limits.
import { open, realpath } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { readBody } from '../manifest/index.js';

const TIMEOUT_SECONDS = 10;

export interface Resource {
  /** Up to one byte over the limit, or for a response a little more. */
  bytes: Uint8Array;
  /** After redirects. */
  url: string;
  /** What to call it in a message. */
  name: string;
}

/** Rejects with the cause. Resolves to nothing for a URL that is beyond this source. */
export type Read = (url: string, limit: number) => Promise<Resource | undefined>;

export async function readFileUpTo(path: string, limit: number): Promise<Uint8Array> {
  const file = await open(path);
  const chunks: Buffer[] = [];
  for await (const chunk of file.createReadStream({ end: limit })) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export const readFromNetwork: Read = async (url, limit) => {
  if (!/^(https?|data):/.test(url)) return undefined;
  const download = new AbortController();
  const timer = setTimeout(
    () => download.abort(new Error(`no answer in ${TIMEOUT_SECONDS} s`)),
    TIMEOUT_SECONDS * 1000,
  );
  try {
    const response = await fetch(url, { signal: download.signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const name = url.startsWith('data:') ? 'data: URL' : response.url;
    return { bytes: await readBody(response, limit), url: response.url || url, name };
  } catch (error) {
    // Node says only "fetch failed", and keeps the reason inside.
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    throw new Error(cause?.message || cause?.code || message);
  } finally {
    clearTimeout(timer);
    download.abort();
  }
};

/** As a static host at `baseURL` would. It makes no request, and reads nothing outside the folder. */
export function readFromFolder(folder: string, baseURL: string): Read {
  const base = new URL(baseURL);
  return async (url, limit) => {
    if (url.startsWith('data:')) return readFromNetwork(url, limit);
    const { origin, pathname } = new URL(url);
    if (origin !== base.origin) return undefined;
    if (!pathname.startsWith(base.pathname)) throw new Error('it is outside the folder');
    const name = join(folder, decodeURIComponent(pathname.slice(base.pathname.length)));
    const real = await realpath(name).catch(() => undefined);
    if (!real) throw new Error(`there is no ${name}`);
    if (relative(await realpath(folder), real).split(sep)[0] === '..')
      throw new Error('it is outside the folder');
    return { bytes: await readFileUpTo(real, limit), url, name };
  };
}

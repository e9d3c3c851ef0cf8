// Reads from the network within limits. What the user gave to log in goes to one origin alone.
import { unescape as decodeLeniently } from 'node:querystring';
import { readBody } from '../../manifest/index.js';
import { InputError } from './input-error.js';
import type { Read } from './resources.js';

const TIMEOUT_SECONDS = 10;
/** As in browsers. */
const MOST_REDIRECTS = 20;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

export interface Login {
  origin: string;
  headers: Headers;
}

export function withoutPassword(url: string | URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' });
}

/** From the URL that the user named, and each `--header`. No message repeats a header, which may be a secret. */
export function loginFor({ origin, username, password }: URL, lines: string[]): Login {
  const headers = new Headers();
  for (const line of lines) {
    const [, name = '', value = ''] = /^([^:]+):(.*)$/s.exec(line) ?? [];
    try {
      headers.append(name.trim(), value);
    } catch {
      throw new InputError('usage', '--header must have the form "Name: value".');
    }
  }
  if ((username || password) && !headers.has('Authorization')) {
    const pair = Buffer.from(decodeLeniently(`${username}:${password}`));
    headers.set('Authorization', `Basic ${pair.toString('base64')}`);
  }
  return { origin, headers };
}

/** Not left to `fetch`, which sends most headers on to wherever a redirect leads. */
async function followRedirects(
  first: string,
  signal: AbortSignal,
  login?: Login,
): Promise<Response> {
  let url = withoutPassword(first);
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const headers = url.origin === login?.origin ? login.headers : undefined;
    const response = await fetch(url, { signal, headers, redirect: 'manual' });
    const location = response.headers.get('Location');
    if (!REDIRECT_STATUSES.includes(response.status) || location === null) return response;
    await response.body?.cancel();
    url = withoutPassword(new URL(location, url));
    if (!/^https?:$/.test(url.protocol)) throw new Error(`it redirects to ${url.protocol}`);
  }
  throw new Error('too many redirects');
}

export const readFromNetwork =
  (login?: Login): Read =>
  async (url, limit) => {
    if (!/^(https?|data):/.test(url)) return undefined;
    const download = new AbortController();
    const timer = setTimeout(
      () => download.abort(new Error(`no answer in ${TIMEOUT_SECONDS} s`)),
      TIMEOUT_SECONDS * 1000,
    );
    try {
      const response = await followRedirects(url, download.signal, login);
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const name = url.startsWith('data:') ? 'data: URL' : response.url;
      return {
        bytes: await readBody(response, limit),
        url: response.url || url,
        name,
        headers: response.headers,
      };
    } catch (error) {
      // Node says only "fetch failed", and keeps the reason inside.
      const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
      throw new Error(cause?.message || cause?.code || message);
    } finally {
      clearTimeout(timer);
      download.abort();
    }
  };

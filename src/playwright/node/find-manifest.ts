// Gives the agent the manifest, from the open page or, for a cold start, from one that has not run.
import type { FetchedManifest } from '../protocol.js';
import type { Connection } from './connection.js';
import { poll } from './waiting.js';

async function fetchText({ page, timeout }: Connection, url: string): Promise<FetchedManifest> {
  const response = await page.request.get(url, { timeout });
  if (!response.ok()) throw new Error(`${response.url()} answered HTTP ${response.status()}`);
  return { url: response.url(), text: await response.text() };
}

/** Returns why the open page has no manifest, or nothing if it has one. */
export async function findInOpenPage(connection: Connection): Promise<string | undefined> {
  const { cause, blockedURL } = await connection.call('findManifest');
  // A CSP can let the browser fetch a manifest, and not a script.
  const fetched = blockedURL && (await fetchText(connection, blockedURL).catch(() => undefined));
  return fetched ? (await connection.call('findManifest', fetched)).cause : cause;
}

/** An empty `url` is the context's `baseURL`. */
async function findBeforeFirstPage(connection: Connection, url = ''): Promise<string | undefined> {
  const front = await fetchText(connection, url).catch((error: Error) => {
    if (!/invalid url/i.test(error.message)) throw error;
    throw new Error(
      'no page is open. Give attachPwa an absolute url, set baseURL, or call page.goto() first',
    );
  });
  const link = await connection.call('linkIn', front);
  if (!link)
    return `the HTML of ${front.url} has no manifest link. If a script adds it, call page.goto() first`;
  const manifest = await fetchText(connection, link);
  return (await connection.call('findManifest', { ...manifest, documentURL: front.url })).cause;
}

/** Resolves once the agent has the manifest, and says whether this is a cold start. */
export async function findManifest(
  connection: Connection,
  url?: string,
): Promise<{ isCold: boolean }> {
  const isCold = await connection.prepareIfCold();
  const cause = isCold
    ? await findBeforeFirstPage(connection, url)
    : await poll(connection.timeout, () => findInOpenPage(connection));
  if (cause) throw new Error(cause);
  return { isCold };
}

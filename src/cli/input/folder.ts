import { open, realpath } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { readFromNetwork } from './network.js';
import type { Read } from './resources.js';

export async function readFileUpTo(path: string, limit: number): Promise<Uint8Array> {
  const file = await open(path);
  const chunks: Buffer[] = [];
  for await (const chunk of file.createReadStream({ end: limit })) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function findIn(
  folder: string,
  path: string,
): Promise<{ name: string; real: string } | undefined> {
  const name = join(folder, path);
  const real = await realpath(name).catch(() => undefined);
  if (real && relative(await realpath(folder), real).split(sep)[0] === '..') {
    throw new Error('it is outside the folder');
  }
  return real ? { name, real } : undefined;
}

/**
 * As a static host at `baseURL` would, from the first folder that has the file. It makes no request,
 * and reads nothing outside the folders.
 */
export function readFromFolders(folders: [string, ...string[]], baseURL: string): Read {
  const base = new URL(baseURL);
  return async (url, limit) => {
    if (url.startsWith('data:')) return readFromNetwork()(url, limit);
    const { origin, pathname } = new URL(url);
    if (origin !== base.origin) return undefined;
    if (!pathname.startsWith(base.pathname)) throw new Error('it is outside the folder');
    const path = decodeURIComponent(pathname.slice(base.pathname.length));
    for (const folder of folders) {
      const found = await findIn(folder, path);
      if (found) return { bytes: await readFileUpTo(found.real, limit), url, name: found.name };
    }
    throw new Error(`there is no ${join(folders[0], path)}`);
  };
}

import { parseURL } from '../../core/index.js';
import type { Manifest, Shortcut } from '../../manifest/index.js';

/** The shortcut with this `name`, or with this `url` once it is resolved against `baseURL`. */
export function findShortcut(
  { shortcuts }: Pick<Manifest, 'shortcuts'>,
  nameOrURL: string,
  baseURL: string,
): Shortcut | undefined {
  const href = parseURL(nameOrURL, baseURL)?.href;
  return shortcuts.find(({ name, url }) => name === nameOrURL || url === href);
}

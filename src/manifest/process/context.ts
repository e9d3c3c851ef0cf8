import { parseURL, toScope } from '../../core/index.js';
import type { ManifestURLs } from '../types.js';
import type { ManifestFinding } from '../warnings.js';
import { baseOf } from './base-url.js';
import type { Context } from './readers.js';

/**
 * The folder of the start URL. A `blob:` or `about:` page has none, and is its own scope.
 * https://w3c.github.io/manifest/#scope-member
 */
export const defaultScope = (startURL: string): string =>
  toScope(parseURL('.', startURL) || new URL(startURL));

/** What the readers start from. They add to `findings`. */
export const createContext = (
  { manifestURL, documentURL }: ManifestURLs,
  isColor: Context['isColor'],
  findings: ManifestFinding[],
): Context => ({
  manifestURL: baseOf({ manifestURL, documentURL }),
  documentURL,
  startURL: documentURL,
  scope: defaultScope(documentURL),
  dropped: new Set(),
  isColor,
  warn(code, path, detail) {
    findings.push({ code, path, detail });
  },
});

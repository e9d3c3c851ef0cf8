// Rule 5: a save belongs to an app. A scope is the start of a path on this origin.
import { parseURL } from '../../../core/index.js';

export const WHOLE_ORIGIN = '/';

/** The folder of the manifest, if the page is inside that. */
export function scopeOf(pageURL: string, manifestURL: string | undefined): string {
  const folder = manifestURL ? parseURL('.', manifestURL) : undefined;
  return folder && pageURL.startsWith(folder.href) ? folder.pathname : WHOLE_ORIGIN;
}

export const isOfferedAt = (pathname: string, scope: string): boolean => pathname.startsWith(scope);

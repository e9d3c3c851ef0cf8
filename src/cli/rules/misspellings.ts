// A browser ignores an unknown member in silence. It may be another tool's, so only a near miss is reported.
import leven from 'leven';
import type { Warning } from '../../core/index.js';
import { unknownMembers } from '../../manifest/index.js';
import { type Site, warningAt } from './site.js';

/** Standard, but of no use to a page, so it has no reader. */
const UNREAD_AT_ROOT = ['scope_extensions'];
/** Variants of other members, and fingerprints, are not searched. */
const NOT_SEARCHED =
  /(^|\.)(\w+_localized|color_scheme_dark|user_preferences|translations|overrides)\.|\.fingerprints\[/;

const lettersOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const sorted = (text: string): string => [...text].sort().join('');

function isNear(written: string, member: string): boolean {
  const [a, b] = [lettersOf(written), lettersOf(member)];
  if (Math.abs(a.length - b.length) > 2) return false;
  // Short words differ by a letter for good reasons.
  const allowed = b.length > 6 ? 2 : b.length > 3 ? 1 : 0;
  return leven(a, b) <= allowed || (leven(a, b) === 2 && sorted(a) === sorted(b));
}

function findMisspellings({ source, baseURL, found }: Site): Warning[] {
  const urls = { manifestURL: baseURL, documentURL: found.documentURL };
  const unread = UNREAD_AT_ROOT.filter((member) => !(member in source));
  return unknownMembers(source, urls).flatMap(({ path, key, absent }) => {
    const meant = [...absent, ...(path === key ? unread : [])].find((member) =>
      isNear(key, member),
    );
    return meant && !NOT_SEARCHED.test(path)
      ? warningAt(path, 'unknown-member', `Unknown, and ignored. Did you mean "${meant}"?`)
      : [];
  });
}

/** The path that a warning says its member should have, if it says so. */
export function meantPath({ code, path = '', message }: Warning): string | undefined {
  if (code !== 'unknown-member' && code !== 'obsolete-member') return undefined;
  const [, meant] = /(?:mean|it to) "(\w+)"/.exec(message) ?? [];
  return meant && path.slice(0, path.lastIndexOf('.') + 1) + meant;
}

/** Adds the misspellings to the reader's warnings, in place of those that only follow from one. */
export function withMisspellings(warnings: Warning[], site: Site): Warning[] {
  const reported = new Set(warnings.map(({ path }) => path));
  const all = [...warnings, ...findMisspellings(site).filter(({ path }) => !reported.has(path))];
  const meant = new Set(all.map(meantPath));
  return all.filter(({ code, path }) => code !== 'missing-member' || !meant.has(path));
}

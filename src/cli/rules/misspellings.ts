// A browser ignores an unknown member in silence. It may be another tool's, so only a near miss is reported.
import leven from 'leven';
import type { Warning } from '../../core/index.js';
import { warningAt } from './site.js';

const IMAGE = 'src sizes type purpose label color_scheme';
const TEXTS =
  'name short_name description icons name_localized short_name_localized description_localized icons_localized';

/** By the path of their object, without indexes. */
const MEMBERS = new Map(
  Object.entries({
    '': `${TEXTS} dir lang id start_url scope display display_override orientation theme_color
      background_color color_scheme_dark screenshots categories iarc_rating_id related_applications
      prefer_related_applications shortcuts file_handlers protocol_handlers launch_handler share_target
      user_preferences translations overrides scope_extensions`,
    icons: IMAGE,
    screenshots: `${IMAGE} form_factor platform`,
    shortcuts: `${TEXTS} url`,
    'shortcuts.icons': IMAGE,
    file_handlers: 'action name icons accept launch_type',
    'file_handlers.icons': IMAGE,
    protocol_handlers: 'protocol url',
    launch_handler: 'client_mode',
    share_target: 'action method enctype params',
    'share_target.params': 'title text url files',
    'share_target.params.files': 'name accept',
    related_applications: 'platform url id min_version fingerprints',
  }).map(([path, names]) => [path, names.split(/\s+/)]),
);

const lettersOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const sorted = (text: string): string => [...text].sort().join('');

function isNear(written: string, member: string): boolean {
  const [a, b] = [lettersOf(written), lettersOf(member)];
  if (Math.abs(a.length - b.length) > 2) return false;
  // Short words differ by a letter for good reasons.
  const allowed = b.length > 6 ? 2 : b.length > 3 ? 1 : 0;
  return leven(a, b) <= allowed || (leven(a, b) === 2 && sorted(a) === sorted(b));
}

function findIn(value: unknown, path: string, kind: string): Warning[] {
  const members = MEMBERS.get(kind);
  if (!members || typeof value !== 'object' || !value) return [];
  if (Array.isArray(value)) {
    return value.flatMap((item, index) =>
      Array.isArray(item) ? [] : findIn(item, `${path}[${index}]`, kind),
    );
  }
  const absent = members.filter((member) => !(member in value));
  return Object.entries(value).flatMap(([key, inner]) => {
    const step = path ? `.${key}` : key;
    if (members.includes(key)) return findIn(inner, path + step, kind + step);
    const meant = absent.find((member) => isNear(key, member));
    return meant
      ? warningAt(path + step, 'unknown-member', `Unknown, and ignored. Did you mean "${meant}"?`)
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
export function withMisspellings(warnings: Warning[], source: unknown): Warning[] {
  const reported = new Set(warnings.map(({ path }) => path));
  const all = [...warnings, ...findIn(source, '', '').filter(({ path }) => !reported.has(path))];
  const meant = new Set(all.map(meantPath));
  return all.filter(({ code, path }) => code !== 'missing-member' || !meant.has(path));
}

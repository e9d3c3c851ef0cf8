import { withoutFragment } from '../../core/index.js';
import { canonicalLanguage } from '../resolve/match-language.js';
import type { Manifest, ManifestURLs, Shortcut } from '../types.js';
import type { ManifestFinding } from '../warnings.js';
import { createContext } from './context.js';
import { draftMembers } from './drafts.js';
import { fileHandlers, launchHandler, protocolHandlers } from './handlers.js';
import { id, scope, startURL } from './identity.js';
import { icons } from './images.js';
import { defaultDirection, LOCALIZED_MEMBERS } from './localized.js';
import { COLOR_MEMBERS, DISPLAY_MODES, language, TEXT_MEMBERS } from './presentation.js';
import {
  type Context,
  list,
  lowerCase,
  ofType,
  oneOf,
  record,
  refine,
  type Shape,
  text,
  type UnknownMember,
  urlInScope,
} from './readers.js';
import { relatedApplications } from './related-applications.js';
import { screenshots } from './screenshots.js';
import { shareTarget } from './share-target.js';

const OVERRIDE_MODES = [
  'window-controls-overlay',
  'tabbed',
  'borderless',
  'unframed',
  'picture-in-picture',
];

const shortcut = record<Shortcut>(
  { ...TEXT_MEMBERS, icons, url: urlInScope, ...LOCALIZED_MEMBERS },
  ['name', 'url'],
  () => ({ icons: [] }),
);

/** In the order of reading: a member may depend on those above it. Built on use. */
const members = (): Shape<Manifest> => ({
  dir: defaultDirection,
  lang: refine(language, canonicalLanguage),
  start_url: startURL,
  id,
  scope,
  ...TEXT_MEMBERS,
  icons,
  ...COLOR_MEMBERS,
  display: oneOf(...DISPLAY_MODES),
  orientation: oneOf(
    'any',
    'natural',
    'landscape',
    'landscape-primary',
    'landscape-secondary',
    'portrait',
    'portrait-primary',
    'portrait-secondary',
  ),
  shortcuts: list(shortcut),
  file_handlers: fileHandlers,
  protocol_handlers: protocolHandlers,
  launch_handler: launchHandler,
  categories: list(lowerCase),
  ...LOCALIZED_MEMBERS,
  color_scheme_dark: record(COLOR_MEMBERS),
  display_override: list(oneOf<string>(...DISPLAY_MODES, ...OVERRIDE_MODES)),
  share_target: shareTarget,
  screenshots,
  iarc_rating_id: text,
  related_applications: relatedApplications,
  prefer_related_applications: ofType((value) => typeof value === 'boolean', 'true or false'),
  ...draftMembers(),
});

/** Processes parsed JSON, and adds to `findings`. What is not an object gives the defaults. */
export function readMembers(
  json: unknown,
  urls: ManifestURLs,
  isColor: Context['isColor'],
  findings: ManifestFinding[],
): Manifest {
  const context = createContext(urls, isColor, findings);
  const read = record<Manifest>(members(), [], () => ({
    dir: 'auto',
    start_url: context.startURL,
    id: withoutFragment(context.startURL),
    scope: context.scope,
    display: 'browser',
    icons: [],
    shortcuts: [],
    file_handlers: [],
    protocol_handlers: [],
  }));
  return (read(json, '', context) ?? read({}, '', context)) as Manifest;
}

/** The members that processing ignores, at any depth. */
export function unknownMembers(json: unknown, urls: ManifestURLs): UnknownMember[] {
  const found: UnknownMember[] = [];
  const onUnknown = (member: UnknownMember): unknown => found.push(member);
  record<Manifest>(members())(json, '', { ...createContext(urls, () => true, []), onUnknown });
  return found;
}

import { type Finding, withoutFragment } from '../core/index.js';
import { fileHandlers, launchHandler, protocolHandlers } from './handlers.js';
import { defaultScope, id, scope, startURL } from './identity.js';
import { icons } from './images.js';
import { canonicalLanguage } from './match-language.js';
import {
  COLOR_MEMBERS,
  DISPLAY_MODES,
  direction,
  language,
  shortcutsWith,
  TEXT_MEMBERS,
} from './presentation.js';
import { type Context, list, lowerCase, oneOf, record, refine, type Shape } from './readers.js';
import type { Manifest, ManifestURLs } from './types.js';
import type { members as unusualMembers } from './unusual.part.js';

type UnusualMembers = typeof unusualMembers;

/** In the order of reading: a member may depend on those above it. */
const MEMBERS: Omit<Shape<Manifest>, Exclude<keyof UnusualMembers, 'dir' | 'shortcuts'>> = {
  dir: direction,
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
  shortcuts: shortcutsWith(),
  file_handlers: fileHandlers,
  protocol_handlers: protocolHandlers,
  launch_handler: launchHandler,
  categories: list(lowerCase),
};

/** Processes parsed JSON, and adds to `findings`. What is not an object gives the defaults. */
export function readMembers(
  json: unknown,
  { manifestURL, documentURL }: ManifestURLs,
  isColor: Context['isColor'],
  findings: Finding[],
  {
    members,
    onUnknown,
    tolerate,
  }: Pick<Context, 'onUnknown' | 'tolerate'> & { members?: UnusualMembers },
): Manifest {
  const context: Context = {
    // A data: URL is no base for others, so Chromium takes the document's.
    manifestURL: manifestURL.startsWith('data:') ? documentURL : manifestURL,
    documentURL,
    startURL: documentURL,
    scope: defaultScope(documentURL),
    dropped: new Set(),
    isColor,
    onUnknown,
    tolerate,
    warn: (...finding) => void findings.push(finding),
  };
  const read = record<Manifest>({ ...MEMBERS, ...members } as Shape<Manifest>, [], () => ({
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
  return (read(json, '', context) || read({}, '', context)) as Manifest;
}

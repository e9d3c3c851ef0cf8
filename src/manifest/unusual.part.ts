// What most manifests do not need. `loadManifest` fetches it on meeting a member or a value that
// it does not know, or bytes that are not plain JSON in UTF-8.
import { DRAFT_MEMBERS } from './drafts.js';
import { screenshots } from './images.js';
import { defaultDirection, LOCALIZED_MEMBERS } from './localized.js';
import { COLOR_MEMBERS, DISPLAY_MODES, shortcutsWith } from './presentation.js';
import { list, ofType, oneOf, record, text } from './readers.js';
import { relatedApplications } from './related-applications.js';
import { shareTarget } from './share-target.js';

export { warnIfObsolete as onUnknown } from './obsolete.js';
export { parseSource } from './parse-source.js';
export { tolerate } from './tolerate.js';

const EXTRA_MODES = [
  'window-controls-overlay',
  'tabbed',
  'borderless',
  'unframed',
  'picture-in-picture',
];

export const members = {
  dir: defaultDirection,
  ...LOCALIZED_MEMBERS,
  shortcuts: shortcutsWith(LOCALIZED_MEMBERS),
  color_scheme_dark: record(COLOR_MEMBERS),
  display_override: list(oneOf<string>(...DISPLAY_MODES, ...EXTRA_MODES)),
  share_target: shareTarget,
  screenshots,
  iarc_rating_id: text,
  related_applications: relatedApplications,
  prefer_related_applications: ofType<boolean>(
    (value) => typeof value === 'boolean',
    'true or false',
  ),
  ...DRAFT_MEMBERS,
};

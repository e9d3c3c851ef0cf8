import { type Context, has } from './readers.js';

const OBSOLETE =
  /^(shortcuts\[\d+]\.(title|uri)|.*]\.density|serviceworker|capture_links|url_handlers|launch_handler\.(route_to|navigate_existing_client))$/;

/** Members that we do not know may be another tool's. Only those that once were, or nearly are, ours get a warning. */
export const warnIfObsolete: Context['onUnknown'] = (key, path, shape, { warn }) => {
  if (OBSOLETE.test(path) || has(shape, key.replace(/-/g, '_'))) warn('obsolete-member', path, key);
};

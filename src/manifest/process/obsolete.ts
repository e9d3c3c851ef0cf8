const OBSOLETE_PATH =
  /^(shortcuts\[\d+]\.(title|uri)|.*]\.density|serviceworker|capture_links|url_handlers|launch_handler\.(route_to|navigate_existing_client))$/;

/** An unknown member may be another tool's. Only one that once was ours, or nearly is, gets a warning. */
export const isObsolete = (key: string, path: string, knownKeys: string[]): boolean =>
  OBSOLETE_PATH.test(path) || knownKeys.includes(key.replace(/-/g, '_'));

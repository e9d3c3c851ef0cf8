import { emit, parseURL, warn } from '../core/index.js';
import type { App } from './current-app.js';
import { handlerURL } from './protocols.js';
import { routeFiles } from './route-files.js';
import { startLaunches } from './start-launches.js';
import type { LaunchFile } from './types.js';

const MOST_FILES = 10_000;

/** Returns the names of the files that were refused. */
export async function openFiles(app: App, files: LaunchFile[]): Promise<string[]> {
  const isTooMany = files.length > MOST_FILES;
  if (isTooMany) warn('too-many-files', undefined, files.length);
  const { launches, rejected } = routeFiles(isTooMany ? [] : app.manifest.file_handlers, files);
  if (rejected.length) emit('pwa-filesrejected', { rejected });
  await startLaunches(app, launches);
  return rejected;
}

export const openPage = (app: App, url: string): Promise<void> =>
  startLaunches(app, [{ targetURL: parseURL(url, document.baseURI)?.href ?? url, files: [] }]);

export async function openLink(app: App, link: string): Promise<boolean> {
  const targetURL = handlerURL(link, app.manifest);
  if (targetURL) await openPage(app, targetURL);
  return !!targetURL;
}

import { shared } from '../../polyfills/index.js';
import type { Manifest } from '../manifest/index.js';
import type { Launcher, LauncherOptions } from './types.js';

export interface App extends Pick<LauncherOptions, 'navigate'> {
  manifest: Manifest;
  launcher: Launcher;
}

/** The live launchers, oldest first, for the elements to find. */
export const launchers = (): { apps: Set<App>; listeners: Set<() => void> } =>
  shared('launchers', () => ({ apps: new Set(), listeners: new Set() }));

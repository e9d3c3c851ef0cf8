import { shared } from '../../polyfills/index.js';
import type { Manifest } from '../manifest/index.js';
import type { Launcher, LauncherOptions } from './types.js';
import type { UserWork } from './user-work/user-work.js';

/** A launcher while it has a manifest. */
export interface App extends Pick<LauncherOptions, 'navigate' | 'shortcutKeys'> {
  manifest: Manifest;
  launcher: Launcher;
  work: UserWork;
}

/** The live apps, oldest first, for the elements to find. */
export const launchers = (): { apps: Set<App>; listeners: Set<() => void> } =>
  shared('launchers', () => ({ apps: new Set(), listeners: new Set() }));

export const currentApp = (): App | undefined => [...launchers().apps].pop();

import { expectArgument } from '../../polyfills/index.js';
import { type WithUsing, withUsing } from '../core/index.js';
import { startKeepingFiles } from '../files/index.js';
import type { Manifest } from '../manifest/index.js';
import { openLauncher } from './launcher.js';
import { bindShortcutKeys } from './source/shortcut-keys.js';
import type { Launcher, LauncherOptions } from './types.js';

/** For an entry that takes every option. */
export const LAUNCHER_PARTS = { bindShortcutKeys, startKeepingFiles };

/** Turns drops, picked files, protocol links and shortcuts into launches, as a processed manifest says. */
export function createLauncher(
  manifest: Manifest,
  options: LauncherOptions = {},
): Launcher & WithUsing {
  expectArgument(manifest?.scope && manifest.file_handlers, 'manifest', 'a processed manifest');
  const { launcher, setManifest } = openLauncher(options, LAUNCHER_PARTS);
  setManifest(manifest);
  return withUsing(launcher);
}

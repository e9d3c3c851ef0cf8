import { expectArgument } from '../../polyfills/index.js';
import type { Manifest } from '../manifest/index.js';
import { openLauncher } from './launcher.js';
import { withShortcutKeys } from './source/shortcut-keys.js';
import type { Launcher, LauncherOptions } from './types.js';

/** Turns drops, picked files, protocol links and shortcuts into launches, as a processed manifest says. */
export function createLauncher(manifest: Manifest, options: LauncherOptions = {}): Launcher {
  expectArgument(manifest?.scope && manifest.file_handlers, 'manifest', 'a processed manifest');
  const { launcher, setManifest } = openLauncher(options, withShortcutKeys(options));
  setManifest(manifest);
  return launcher;
}

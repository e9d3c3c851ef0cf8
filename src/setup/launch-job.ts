import { expectArgument } from '../../polyfills/index.js';
import type { AppAddition, LauncherOptions } from '../launch/index.js';
import { startApp } from './app.js';
import { provideDropOverlay } from './drop-overlay.js';
import { type DefineElements, hasElements, loadElementsWhenUsed } from './elements.js';
import { LAUNCH_JOB, settingsOf } from './install-job.js';
import type { Job } from './types.js';

function refuseShortcutKeys({ shortcutKeys }: LauncherOptions): undefined {
  expectArgument(
    !shortcutKeys,
    'launch.shortcutKeys',
    'given to install(), which has the key code',
  );
}

/** The manifest, `launchQueue`, drops, links, shares and the overlay. */
export const launchJob = (
  defineElements: DefineElements,
  withShortcutKeys: (options: LauncherOptions) => AppAddition | undefined = refuseShortcutKeys,
): Job => ({
  name: LAUNCH_JOB,
  options: ['manifest', 'launch', 'ui'],
  start(lifetime, options) {
    const launch = settingsOf(options.launch);
    const addition = launch && withShortcutKeys(launch);
    const latestApp = startApp(lifetime, settingsOf(options.manifest), launch, addition);
    if (hasElements(options)) {
      provideDropOverlay(lifetime);
      loadElementsWhenUsed(lifetime, defineElements);
    }
    return latestApp;
  },
});

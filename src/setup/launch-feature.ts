import { expectArgument, installLaunchQueue } from '../../polyfills/index.js';
import { findConnected, type Lifetime, report } from '../core/index.js';
import { setSaveOptions, startSaving } from '../files/index.js';
import { type LauncherOptions, type LauncherParts, openLauncher } from '../launch/index.js';
import {
  followManifest,
  type LoadedManifest,
  type LoadManifestOptions,
  noManifest,
  setPageManifest,
} from '../manifest/index.js';
import { createHeldNotice, defineDropOverlay, OVERLAY_EVENTS } from '../ui/plain/index.js';
import { addElement, type DefineElements, hasElements, loadElementsWhenUsed } from './elements.js';
import { nothingRead, settingsOf } from './install-features.js';
import type { Feature, Shim } from './types.js';

interface LaunchParts extends LauncherParts {
  defineElements: DefineElements;
}

/** Reads the manifest and keeps the launcher on it. The result gives the latest of both. */
function startApp(
  lifetime: Lifetime,
  manifestOptions: LoadManifestOptions | undefined,
  launchOptions: LauncherOptions | undefined,
  parts: LauncherParts,
): () => Shim['ready'] {
  if (launchOptions) installLaunchQueue();
  if (!manifestOptions) {
    setPageManifest(Promise.resolve(noManifest()));
    const ready = nothingRead();
    return () => ready;
  }

  const launch = launchOptions && openLauncher(launchOptions, parts);
  if (launch) lifetime.add(launch.launcher.dispose);
  let applied: LoadedManifest | undefined;
  let arrival: Promise<void> | undefined;
  let latest: Shim['ready'];

  function apply(loaded: LoadedManifest): void {
    // A load that was overtaken gives the later one's result again.
    if (loaded === applied || lifetime.isOver) return;
    applied = loaded;
    loaded.warnings.forEach(report);
    arrival = launch?.setManifest(loaded.manifest);
  }

  async function stateAfter(loading: Promise<LoadedManifest>): Shim['ready'] {
    const applying = loading.then(apply);
    launch?.waitFor(applying);
    await applying;
    await arrival;
    const loaded = await loading;
    const hasLauncher = launch && loaded.manifest && !lifetime.isOver;
    return { ...loaded, launcher: hasLauncher ? launch.launcher : null };
  }

  const checkLink = followManifest(lifetime, manifestOptions, (loading) => {
    latest = stateAfter(loading);
  });
  return () => {
    checkLink();
    return latest;
  };
}

/** Adds an overlay when there is first something to show, unless the page has its own. */
function provideDropOverlay(lifetime: Lifetime): void {
  defineDropOverlay();
  lifetime.listen(window, OVERLAY_EVENTS, (event) => {
    if (event.defaultPrevented || findConnected('pwa-drop-overlay')) return;
    addElement('pwa-drop-overlay', lifetime).handleEvent(event);
  });
}

/** The manifest, `launchQueue`, drops, links, shares and the overlay. */
export const launchFeature = (parts: LaunchParts): Feature => ({
  name: 'install-launch',
  options: ['manifest', 'launch', 'ui'],
  start(lifetime, options) {
    const launch = settingsOf(options.launch);
    expectArgument(
      !launch?.shortcutKeys || parts.bindShortcutKeys,
      'launch.shortcutKeys',
      'given to install(), which has the key code',
    );
    const latestApp = startApp(lifetime, settingsOf(options.manifest), launch, parts);
    setSaveOptions(lifetime, { notice: hasElements(options) && createHeldNotice(lifetime) });
    startSaving(lifetime);
    if (hasElements(options)) {
      provideDropOverlay(lifetime);
      loadElementsWhenUsed(lifetime, parts.defineElements);
    }
    return latestApp;
  },
});

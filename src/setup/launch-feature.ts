import { expectArgument, installLaunchQueue } from '../../polyfills/index.js';
import { findConnected, type Lifetime, report } from '../core/index.js';
import { setSaveOptions, startSaving } from '../files/index.js';
import {
  type AppAddition,
  type Launcher,
  type LauncherOptions,
  openLauncher,
} from '../launch/index.js';
import {
  followManifest,
  type LoadedManifest,
  type LoadManifestOptions,
  noManifest,
  setPageManifest,
} from '../manifest/index.js';
import { createHeldNotice, defineDropOverlay, OVERLAY_EVENTS } from '../ui/plain/index.js';
import { addElement, type DefineElements, hasElements, loadElementsWhenUsed } from './elements.js';
import { settingsOf } from './install-features.js';
import type { Feature } from './types.js';

interface AppState extends LoadedManifest {
  launcher: Launcher | null;
}

/** Reads the manifest and keeps the launcher on it. The result gives the latest of both. */
function startApp(
  lifetime: Lifetime,
  manifestOptions: LoadManifestOptions | undefined,
  launchOptions: LauncherOptions | undefined,
  addition: AppAddition | undefined,
): () => Promise<AppState> {
  if (launchOptions) installLaunchQueue();
  if (!manifestOptions) {
    setPageManifest(Promise.resolve(noManifest()));
    const ready = Promise.resolve({ ...noManifest(), launcher: null });
    return () => ready;
  }

  const launch = launchOptions && openLauncher(launchOptions, addition);
  if (launch) lifetime.add(launch.launcher.dispose);
  let applied: LoadedManifest | undefined;
  let arrival: Promise<void> | undefined;
  let latest: Promise<AppState>;

  function apply(loaded: LoadedManifest): void {
    // A load that was overtaken gives the later one's result again.
    if (loaded === applied || lifetime.isOver) return;
    applied = loaded;
    loaded.warnings.forEach(report);
    arrival = launch?.setManifest(loaded.manifest);
  }

  async function stateAfter(loading: Promise<LoadedManifest>): Promise<AppState> {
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

function refuseShortcutKeys({ shortcutKeys }: LauncherOptions): undefined {
  expectArgument(
    !shortcutKeys,
    'launch.shortcutKeys',
    'given to install(), which has the key code',
  );
}

/** The manifest, `launchQueue`, drops, links, shares and the overlay. */
export const launchFeature = (
  defineElements: DefineElements,
  withShortcutKeys: (options: LauncherOptions) => AppAddition | undefined = refuseShortcutKeys,
): Feature => ({
  name: 'install-launch',
  options: ['manifest', 'launch', 'ui'],
  start(lifetime, options) {
    const launch = settingsOf(options.launch);
    const addition = launch && withShortcutKeys(launch);
    const latestApp = startApp(lifetime, settingsOf(options.manifest), launch, addition);
    setSaveOptions(lifetime, { notice: hasElements(options) && createHeldNotice(lifetime) });
    startSaving(lifetime);
    if (hasElements(options)) {
      provideDropOverlay(lifetime);
      loadElementsWhenUsed(lifetime, defineElements);
    }
    return latestApp;
  },
});

import { installLaunchQueue } from '../../polyfills/index.js';
import { type Lifetime, report } from '../core/index.js';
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

interface AppState extends LoadedManifest {
  launcher: Launcher | null;
}

/** Reads the manifest and keeps the launcher on it. The result gives the latest of both. */
export function startApp(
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

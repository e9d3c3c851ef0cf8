import {
  installLaunchQueue,
  installMediaSession,
  installPointerEvents,
  shared,
} from '../polyfills/index.js';
import {
  createLifetime,
  type Disposable,
  type Lifetime,
  report,
  type SignalOptions,
  type Warning,
  warnOfPart,
} from './core/index.js';
import { followKeys } from './follow-keys.js';
import {
  type Launcher,
  type LauncherOptions,
  startLauncher,
  watchArrivals,
  watchDrops,
} from './launch/index.js';
import { loadElementsOnDemand } from './load-elements.js';
import {
  findManifestLink,
  type LoadManifestOptions,
  loadManifest,
  type Manifest,
  manifestLink,
  manifestSlot,
} from './manifest/index.js';
import { adoptMedia, type PlayerOptions } from './media/index.js';

/** Each feature is on by default, and `false` turns it off. */
export interface InstallOptions extends SignalOptions {
  /** Pointer Events and capture. */
  pointer?: boolean;
  /** The Media Session polyfill, and picking up the elements that play. */
  media?: boolean | PlayerOptions;
  /** The keys that the library binds unasked: the media keys and `?`. */
  keys?: boolean;
  manifest?: boolean | LoadManifestOptions;
  /** `launchQueue` and the launcher. */
  launch?: boolean | LauncherOptions;
  /** Loading the elements on demand. */
  ui?: boolean;
  /** Gets each warning, in place of the console. */
  onWarning?(warning: Warning): void;
}

export interface Shim extends Disposable {
  /** Resolves once the polyfills are in place and the manifest is read. Never rejects. */
  ready: Promise<{ manifest: Manifest | null; warnings: Warning[]; launcher: Launcher | null }>;
}

const settingsOf = <Settings extends object>(
  option: boolean | Settings | undefined,
): Partial<Settings> | false => option !== false && { ...(option as Settings) };

/** A page without a manifest has no use for a warning about that. */
const loadIfLinked = async (
  options: LoadManifestOptions | false,
): ReturnType<typeof loadManifest> =>
  options && (options.url || (await findManifestLink()))
    ? loadManifest(options)
    : { manifest: null, warnings: [] };

/** Reads the manifest and starts the launcher, keeping the files that are dropped in the meantime. */
function startApp(lifetime: Lifetime, options: InstallOptions): Shim['ready'] {
  const launch = settingsOf(options.launch);
  const load = settingsOf(options.manifest);
  const meanwhile = createLifetime();
  lifetime.add(meanwhile.dispose);
  const loading = loadIfLinked(load);
  manifestSlot().loading = loading;
  const ready = loading.then(async ({ manifest, warnings }) => {
    meanwhile.dispose();
    if (!lifetime.isOver) warnings.forEach(report);
    const [launcher, arrived] =
      !launch || lifetime.isOver
        ? [null]
        : manifest
          ? startLauncher(manifest, launch)
          : [null, load && watchArrivals(lifetime, null)];
    if (launcher) lifetime.add(launcher.dispose);
    await arrived;
    return { manifest, warnings, launcher };
  });
  if (launch) {
    installLaunchQueue();
    if (load && launch.dropTarget !== null) {
      const accepted = (): string[] | null => (load.url || manifestLink() ? [] : null);
      watchDrops(meanwhile, launch.dropTarget || window, accepted, async (files) =>
        (await ready).launcher?.openFiles(files),
      );
    }
  }
  return ready;
}

function start(lifetime: Lifetime, options: InstallOptions): Shim {
  const hasKeys = options.keys !== false;
  const pointer = options.pointer !== false && installPointerEvents().catch(warnOfPart);
  const media = settingsOf(options.media);
  if (media) {
    installMediaSession();
    adoptMedia(lifetime, { keys: hasKeys, ...media });
  }
  const app = startApp(lifetime, options);
  const showHelp = options.ui !== false && loadElementsOnDemand(lifetime);
  followKeys(lifetime, hasKeys && showHelp);
  return { ready: Promise.resolve(pointer).then(() => app), dispose: lifetime.dispose };
}

/**
 * Sets up every feature. `launchQueue` and the media session are there when it returns. Until that
 * is disposed, a further call returns the same shim, and of its options only `onWarning` counts.
 */
export function install(options: InstallOptions = {}): Shim {
  if (typeof window === 'undefined' || options.signal?.aborted) {
    return {
      ready: Promise.resolve({ manifest: null, warnings: [], launcher: null }),
      dispose() {},
    };
  }
  const page = shared('install', (): { current?: [Shim, Lifetime] } => ({}));
  if (!page.current) {
    const lifetime = createLifetime(options.signal);
    page.current = [start(lifetime, options), lifetime];
    lifetime.add(() => {
      page.current = undefined;
    });
  }
  const [shim, lifetime] = page.current;
  const { onWarning } = options;
  if (onWarning) {
    lifetime.listen(window, 'pwa-warning', (event: CustomEvent<Warning>) => {
      event.preventDefault();
      onWarning(event.detail);
    });
  }
  return shim;
}

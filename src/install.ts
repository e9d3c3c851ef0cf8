import { installMediaSession, shared } from '../polyfills/index.js';
import {
  createLifetime,
  type Disposable,
  type Lifetime,
  type SignalOptions,
  type Warning,
  warn,
} from './core/index.js';
import type { Launcher, LauncherOptions } from './launch/index.js';
import { type LoadManifestOptions, type Manifest, noManifest } from './manifest/index.js';
import { adoptMedia, type PlayerOptions } from './media/index.js';
import {
  type Extras,
  followKeys,
  loadElementsWhenUsed,
  provideDropOverlay,
  showKeyHelp,
  startApp,
  warnOfExtra,
} from './setup/index.js';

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
  /** The drop overlay, and loading the other elements on demand. */
  ui?: boolean;
  /** Gets each warning, in place of the console. */
  onWarning?(warning: Warning): void;
}

export interface Shim extends Disposable {
  /**
   * Resolves once the polyfills are in place and the manifest is read. Never rejects. After the
   * page's manifest link has changed, it is a new promise, of the new manifest.
   */
  ready: Promise<{ manifest: Manifest | null; warnings: Warning[]; launcher: Launcher | null }>;
}

const FEATURES = ['pointer', 'media', 'keys', 'manifest', 'launch', 'ui'] as const;

/** A feature's own options, or nothing if it is turned off. */
function settingsOf<Settings extends object>(
  option?: boolean | Settings,
): Partial<Settings> | undefined {
  if (option === false) return undefined;
  return typeof option === 'object' ? { ...option } : {};
}

function startFeatures(lifetime: Lifetime, options: InstallOptions, extras: Extras): Shim {
  const hasKeys = options.keys !== false;
  const hasElements = options.ui !== false && !!window.customElements;

  const pointer = options.pointer !== false && extras.installPointerEvents().catch(warnOfExtra);

  const media = settingsOf(options.media);
  if (media) {
    installMediaSession();
    adoptMedia(lifetime, { keys: hasKeys, ...media });
  }

  const latestApp = startApp(
    lifetime,
    settingsOf(options.manifest),
    settingsOf(options.launch),
    pointer,
  );

  if (hasElements) {
    provideDropOverlay(lifetime);
    loadElementsWhenUsed(lifetime, extras);
  }

  followKeys(lifetime, hasKeys && hasElements ? () => showKeyHelp(lifetime, extras) : undefined);

  return {
    get ready() {
      return latestApp();
    },
    dispose: lifetime.dispose,
  };
}

/** `install`, for whichever way the extras are loaded. */
export function installWith(extras: Extras, options: InstallOptions = {}): Shim {
  if (typeof window === 'undefined' || options.signal?.aborted) {
    return { ready: Promise.resolve({ ...noManifest(), launcher: null }), dispose() {} };
  }

  // A pair, since that is what every released copy of the library looks for.
  const page = shared('install', (): { current?: [shim: Shim, lifetime: Lifetime] } => ({}));
  if (page.current) {
    const ignored = FEATURES.filter((name) => options[name] !== undefined);
    if (ignored.length) warn('options-ignored', ignored.join(', '));
  } else {
    const lifetime = createLifetime(options.signal);
    page.current = [startFeatures(lifetime, options, extras), lifetime];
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

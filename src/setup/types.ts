import type { Lifetime, PwaDisposable, SignalOptions, Warning } from '../core/index.js';
import type { Launcher, LauncherOptions } from '../launch/index.js';
import type { LoadManifestOptions, Manifest } from '../manifest/index.js';
import type { PlayerOptions } from '../media/index.js';

/** Each feature is on by default, and `false` turns it off. */
export interface InstallOptions extends SignalOptions {
  /** Pointer Events and capture. */
  pointer?: boolean;
  /** The Media Session polyfill, and detecting the elements that play. */
  media?: boolean | PlayerOptions;
  /** The keys that the library binds by itself: the media keys and `?`. */
  keys?: boolean;
  manifest?: boolean | LoadManifestOptions;
  /** `launchQueue` and the launcher. */
  launch?: boolean | LauncherOptions;
  /** The drop overlay, the notice of held saves, and loading the other elements on demand. */
  ui?: boolean;
  /** Gets each warning, in place of the console. */
  onWarning?(warning: Warning): void;
}

export interface Shim extends PwaDisposable {
  /**
   * Resolves once the polyfills are in place and the manifest is read. Never rejects. After the
   * page's manifest link has changed, it is a new promise, of the new manifest.
   */
  ready: Promise<{ manifest: Manifest | null; warnings: Warning[]; launcher: Launcher | null }>;
}

type CommonOption = 'ui' | 'onWarning' | 'signal';

export interface InstallLaunchOptions extends Pick<InstallOptions, 'manifest' | CommonOption> {
  /** `launchQueue` and the launcher. For `shortcutKeys`, use `install()`. */
  launch?: boolean | Omit<LauncherOptions, 'shortcutKeys'>;
}

export type InstallMediaOptions = Pick<InstallOptions, 'media' | 'keys' | CommonOption>;

/** Something that a page installs once, whichever of its scripts asks first. */
export interface Feature {
  /** The shared slot where each copy of the library looks for it. */
  name: 'install-pointer' | 'install-launch' | 'install-media';
  /** The options that configure it. */
  options: (keyof InstallOptions)[];
  /** May return what gives its `ready`. */
  start(lifetime: Lifetime, options: InstallOptions): (() => Shim['ready']) | undefined;
}

import { shared } from '../../polyfills/index.js';
import {
  createLifetime,
  type Lifetime,
  type Warning,
  type WithUsing,
  withUsing,
} from '../core/index.js';
import { noManifest } from '../manifest/index.js';
import type { Feature, InstallOptions, Shim } from './types.js';
import { warn } from './warnings.js';

/** The first releases wrote only the pair, under `install`. It then stands for every feature. */
export type Installed = [shim: Shim, lifetime: Lifetime, knowsFeatures?: true];

const slotOf = (name: Feature['name']): { current?: Installed } => shared(name, () => ({}));

function findRunning({ name }: Feature): Installed | undefined {
  const whole = slotOf('install').current;
  return whole && !whole[2] ? whole : slotOf(name).current;
}

export const nothingRead = (): Shim['ready'] =>
  Promise.resolve({ ...noManifest(), launcher: null });

function start(feature: Feature, options: InstallOptions): Installed {
  const slot = slotOf(feature.name);
  const lifetime = createLifetime(options.signal);
  const latest = feature.start(lifetime, options);
  const none = nothingRead();
  const shim = {
    get ready() {
      return latest?.() ?? slotOf('install-launch').current?.[0].ready ?? none;
    },
    dispose: lifetime.dispose,
  };
  const installed: Installed = [shim, lifetime, true];
  slot.current = installed;
  lifetime.add(() => {
    slot.current = undefined;
  });
  return installed;
}

/** Ready once all of `shims` are, with the last one's result. It is the same promise until theirs change. */
function combine(shims: Shim[], dispose: () => void): Shim {
  let parts: Shim['ready'][] = [];
  let ready: Shim['ready'];
  return {
    get ready() {
      const latest = shims.map((shim) => shim.ready);
      if (latest.some((part, index) => part !== parts[index])) {
        parts = latest;
        ready = latest.reduce((earlier, next) => earlier.then(() => next));
      }
      return ready;
    },
    dispose,
  };
}

/** Disposing the result stops the features that were started here. If none was, it stops them all. */
function startMissing(features: Feature[], options: InstallOptions): Installed {
  const isRepeat = features.every(findRunning);
  const owned = createLifetime(isRepeat ? undefined : options.signal);
  try {
    const all = features.map((feature) => {
      const running = findRunning(feature);
      const installed = running ?? start(feature, options);
      if (isRepeat || !running) owned.add(installed[0].dispose);
      return installed;
    });
    if (all.length === 1) return all[0] as Installed;
    const shims = all.map(([shim]) => shim);
    return [combine(shims, owned.dispose), owned, true];
  } catch (error) {
    // A mistake in the options leaves nothing half started.
    owned.dispose();
    throw error;
  }
}

/** Starts each feature that the page is not running yet, and gives one shim for them all. */
export function installFeatures(
  features: Feature[],
  options: InstallOptions = {},
): Shim & WithUsing {
  if (typeof window === 'undefined' || options.signal?.aborted) {
    return withUsing({ ready: nothingRead(), dispose() {} });
  }
  const ignored = new Set<string>();
  for (const feature of features.filter(findRunning)) {
    for (const name of feature.options) if (options[name] !== undefined) ignored.add(name);
  }
  if (ignored.size) warn('options-ignored', [...ignored].join(', '));

  // A further `install()` gets the first one's shim, from any copy of the library.
  const whole = features.some(({ name }) => name === 'install') ? slotOf('install') : {};
  const installed = whole.current ?? startMissing(features, options);
  whole.current = installed;

  const [shim, lifetime] = installed;
  const { onWarning } = options;
  if (onWarning) {
    lifetime.listen(window, 'pwa-warning', (event: CustomEvent<Warning>) => {
      event.preventDefault();
      onWarning(event.detail);
    });
  }
  return withUsing(shim);
}

/** A feature's own options, or nothing if it is turned off. */
export function settingsOf<Settings extends object>(
  option?: boolean | Settings,
): Partial<Settings> | undefined {
  if (option === false) return undefined;
  return typeof option === 'object' ? { ...option } : {};
}

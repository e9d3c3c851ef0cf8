import { createLifetime, type Warning, type WithUsing, withUsing } from '../core/index.js';
import { noManifest } from '../manifest/index.js';
import { findInstalled, type Installed, noteInstalled } from './install-slots.js';
import type { Feature, InstallOptions, Shim } from './types.js';
import { warn } from './warnings.js';

export const nothingRead = (): Shim['ready'] =>
  Promise.resolve({ ...noManifest(), launcher: null });

function start(feature: Feature, options: InstallOptions): Installed {
  const lifetime = createLifetime(options.signal);
  const latest = feature.start(lifetime, options);
  const none = nothingRead();
  const shim = {
    get ready() {
      return latest?.() ?? findInstalled('install-launch')?.shim.ready ?? none;
    },
    dispose: lifetime.dispose,
  };
  noteInstalled(feature.name, { shim, lifetime });
  return { shim, lifetime };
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
  const isRepeat = features.every(({ name }) => findInstalled(name));
  const owned = createLifetime(isRepeat ? undefined : options.signal);
  try {
    const all = features.map((feature) => {
      const running = findInstalled(feature.name);
      const installed = running ?? start(feature, options);
      if (isRepeat || !running) owned.add(installed.shim.dispose);
      return installed;
    });
    if (all.length === 1) return all[0] as Installed;
    const shims = all.map(({ shim }) => shim);
    return { shim: combine(shims, owned.dispose), lifetime: owned };
  } catch (error) {
    // A mistake in the options leaves nothing half started.
    owned.dispose();
    throw error;
  }
}

/**
 * Starts each feature that the page is not running yet, and gives one shim for them all. With a `slot`,
 * a further call gets that same shim, from any copy of the library.
 */
export function installFeatures(
  features: Feature[],
  options: InstallOptions = {},
  slot?: 'install',
): Shim & WithUsing {
  if (typeof window === 'undefined' || options.signal?.aborted) {
    return withUsing({ ready: nothingRead(), dispose() {} });
  }
  const earlier = slot && findInstalled(slot);
  const ignored = new Set<string>();
  for (const feature of features.filter(({ name }) => earlier || findInstalled(name))) {
    for (const name of feature.options) if (options[name] !== undefined) ignored.add(name);
  }
  if (ignored.size) warn('options-ignored', [...ignored].join(', '));

  const { shim, lifetime } = earlier ?? startMissing(features, options);
  if (slot && !earlier) noteInstalled(slot, { shim, lifetime });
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

import { shared } from '../../polyfills/index.js';
import { createLifetime, type Lifetime, type Warning } from '../core/index.js';
import { noManifest } from '../manifest/index.js';
import type { InstallOptions, Job, Shim } from './types.js';
import { warn } from './warnings.js';

/** Every released copy of the library looks for a pair. Theirs has no third item. */
type Installed = [shim: Shim, lifetime: Lifetime, knowsJobs?: true];

export const WHOLE_LIBRARY = 'install';
export const LAUNCH_JOB = 'install-launch';

const slotOf = (name: string): { current?: Installed } => shared(name, () => ({}));

const nothingRead = (): Shim['ready'] => Promise.resolve({ ...noManifest(), launcher: null });

/** A feature's own options, or nothing if it is turned off. */
export function settingsOf<Settings extends object>(
  option?: boolean | Settings,
): Partial<Settings> | undefined {
  if (option === false) return undefined;
  return typeof option === 'object' ? { ...option } : {};
}

function start(job: Job, options: InstallOptions): Installed {
  const slot = slotOf(job.name);
  const lifetime = createLifetime(options.signal);
  const latest = job.start(lifetime, options);
  const none = nothingRead();
  const shim = {
    get ready() {
      return latest?.() ?? slotOf(LAUNCH_JOB).current?.[0].ready ?? none;
    },
    dispose: lifetime.dispose,
  };
  slot.current = [shim, lifetime, true];
  lifetime.add(() => {
    slot.current = undefined;
  });
  return slot.current;
}

/** Starts a job, unless it is running. Either way, returns its shim. */
export function installJob(job: Job, options: InstallOptions = {}): Shim {
  if (typeof window === 'undefined' || options.signal?.aborted) {
    return { ready: nothingRead(), dispose() {} };
  }
  const whole = slotOf(WHOLE_LIBRARY).current;
  const running = whole && !whole[2] ? whole : slotOf(job.name).current;
  const ignored = job.options.filter((name) => options[name] !== undefined);
  if (running && ignored.length) warn('options-ignored', ignored.join(', '));

  const [shim, lifetime] = running ?? start(job, options);
  const { onWarning } = options;
  if (onWarning) {
    lifetime.listen(window, 'pwa-warning', (event: CustomEvent<Warning>) => {
      event.preventDefault();
      onWarning(event.detail);
    });
  }
  return shim;
}

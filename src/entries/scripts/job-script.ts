import { shared } from '../../../polyfills/index.js';
import { type InstallOptions, installJob, type Job, type Shim } from '../../setup/index.js';
import { expose, exposedByWholeScript } from './expose.js';
import { isManual } from './own-tag.js';

/** The jobs whose scripts are on the page, by name. */
const loadedJobs = (): Map<string, Job> => shared('job-scripts', () => new Map());

/** With both small scripts on the page, `PwaShim.install` is for both. */
function install({ onWarning, ...options }: InstallOptions = {}): Shim {
  const [first, second] = [...loadedJobs().values()] as [Job, Job?];
  const shim = installJob(first, { ...options, onWarning });
  const other = second && installJob(second, options);
  if (!other) return shim;
  return {
    get ready() {
      return shim.ready;
    },
    dispose() {
      shim.dispose();
      other.dispose();
    },
  };
}

export function runJobScript(job: Job): void {
  loadedJobs().set(job.name, job);
  expose({ install, ...exposedByWholeScript() });
  if (!isManual()) installJob(job);
}

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function sizeOf(id) {
  const status = existsSync(`/proc/${id}`) ? readFileSync(`/proc/${id}/status`, 'utf8') : '';
  return [...status.matchAll(/Rss(?:Anon|Shmem):\s*(\d+)/g)].reduce(
    (sum, [, kB]) => sum + kB / 1024,
    0,
  );
}

/** The ids of all the processes of a browser that is not automated. */
export const processesOf = (page) =>
  String(execFileSync('pgrep', ['-g', String(page.pid())]))
    .trim()
    .split('\n');

/** The peak, in MiB, of what these processes add to their own memory during `work`. Linux only. */
export async function peakGrowth(processIds, work) {
  const total = () => processIds.reduce((sum, id) => sum + sizeOf(id), 0);
  const before = total();
  let peak = before;
  const timer = setInterval(() => {
    peak = Math.max(peak, total());
  }, 10);
  await work().finally(() => clearInterval(timer));
  return Math.round(peak - before);
}

// Reads what a page's main thread did from a Chromium trace. Times are milliseconds.
import { expect } from '@playwright/test';

// Without `v8.execute`, a task whose script runs only in microtasks would seem to have none.
export const TRACE_CATEGORIES = ['toplevel', 'devtools.timeline', 'v8', 'v8.execute'];

const contains = (outer, inner) => outer.ts <= inner.ts && inner.ts < outer.ts + outer.dur;
const cpuTime = (events) => events.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;

/** The events of these names, in order, without those that lie inside another. */
function outermost(events, names) {
  const found = [];
  for (const event of events.filter(({ name }) => names.test(name))) {
    if (!found.length || !contains(found.at(-1), event)) found.push(event);
  }
  return found;
}

/** The microtasks that follow a task are traced apart from it, but hold the page up with it. */
function joinMicrotasks(slices) {
  const tasks = [];
  for (const { name, ts, dur } of slices) {
    if (name.endsWith('RunTask')) tasks.push({ ts, dur });
    else tasks.at(-1).dur = ts + dur - tasks.at(-1).ts;
  }
  return tasks;
}

/** From the task that runs the script at `url` until the trace ends. */
export function readMainThread(trace, url) {
  const events = JSON.parse(trace).traceEvents.sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const tag = events.find(({ name, args }) => name === 'EvaluateScript' && args.data.url === url);
  const thread = events.filter(
    ({ pid, tid, ts, dur }) => pid === tag.pid && tid === tag.tid && ts + dur >= tag.ts,
  );
  const slices = outermost(thread, /(RunTask|PerformMicrotaskCheckpoint)$/);
  const scripts = outermost(thread, /^(EvaluateScript|FunctionCall|RunMicrotasks)$/);
  const withScript = joinMicrotasks(slices).filter((task) =>
    scripts.some((script) => contains(task, script)),
  );
  return {
    tag: cpuTime([tag]),
    'tag, by the clock': tag.dur / 1000,
    'code cache': cpuTime(outermost(thread, /^v8.produceCache$/)),
    'whole load': cpuTime(slices),
    'longest task': Math.max(...withScript.map(({ dur }) => dur)) / 1000,
  };
}

/** Waits until the browser's processes, which share the cores with the page, have little to do. */
export async function untilQuiet(browser) {
  const session = await browser.newBrowserCDPSession();
  let before = 0;
  const secondsUsed = async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const total = processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    const used = Math.abs(total - before);
    before = total;
    return used;
  };
  await expect.poll(secondsUsed, { intervals: [200] }).toBeLessThan(0.025);
  await session.detach();
}

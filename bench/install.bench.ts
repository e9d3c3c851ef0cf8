// What it costs to install, beside the same page with scripts that hold no library code.
import { readFileSync } from 'node:fs';
import { MANIFEST_LINK, PLAYER_MANIFEST } from '../e2e/support/main-job.js';
import { expect, test } from '../e2e/support/test.js';
import { readMainThread, TRACE_CATEGORIES, untilQuiet } from './main-thread.js';
import { medians } from './statistics.js';

const ROUNDS = 11;
const LONG_TASK = 50;
/** Of the first loads, with the CPU slowed. */
const MOST_LONG_LOADS = { 'pwa-shim.launch.js': 0, 'pwa-shim.media.js': 0, 'pwa-shim.js': 1 };
/** With more, the later loads show what the caches save. */
const VISITS = Number(process.env.VISITS ?? 1);
/** Reads the browser interfaces that `install()` uses before it returns, and does nothing with them. */
const ONLY_INTERFACES = `[
  document.currentScript, document.querySelectorAll('audio, video'), HTMLMediaElement.prototype,
  navigator.mediaSession.playbackState, MediaMetadata.prototype, window.launchQueue,
  customElements, MutationObserver, AbortController, Storage.prototype, location.origin,
]`;
const SCRIPTS = {
  nothing: '0',
  'only a fetch': `window.ready = fetch('/manifest.json').then((response) => response.json())`,
  'only the interfaces': ONLY_INTERFACES,
  ...Object.fromEntries(
    Object.keys(MOST_LONG_LOADS).map((name) => [name, readFileSync(`dist/${name}`, 'utf8')]),
  ),
};

// The page says when it is done, since the driver's own calls would be counted too, and first lets
// the browser finish its part of the load. No earlier script uses the DOM, so the tag pays for each
// interface that the browser builds on first use.
const pageWith = (url, { before = '', tag, app }) => `<!doctype html><meta charset="utf-8">
  <link rel="icon" href="data:,">${before}<script ${tag} src="${url}"></script>${MANIFEST_LINK}<audio></audio>
  <script ${app}>
    Promise.resolve(window.ready ?? window.PwaShim?.install().ready)
      .then(() => setTimeout(console.debug, 200, 'end'));
  </script>`;

const BLOCKING = { kind: 'blocking', tag: '', app: '' };
/** As in the README. */
const DEFERRED = { kind: 'deferred', tag: 'defer', app: 'type="module"' };
/** After another script, the tag cannot put off its read of `sessionStorage`. */
const SECOND = { ...DEFERRED, kind: 'second, deferred', before: '<script>0</script>' };
const CASES = [
  [BLOCKING, 1],
  [BLOCKING, 4],
  [DEFERRED, 4],
  [SECOND, 4],
];

for (const [tags, rate] of CASES) {
  test(`milliseconds to install by a ${tags.kind} tag, with the CPU slowed ${rate} times`, async ({
    running,
    site,
  }) => {
    site.put('/manifest.json', PLAYER_MANIFEST);
    const samples = {};
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, code] of Object.entries(SCRIPTS)) {
        const url = site.put(name in MOST_LONG_LOADS ? `/${name}` : '/script.js', code, {
          'Cache-Control': 'max-age=600',
        });
        // A new context has a new process, with nothing compiled or cached.
        const page = await running.newPage();
        await page.goto(site.put('/blank', '<!doctype html>'));
        const session = await page.context().newCDPSession(page);
        for (let visit = 1; visit <= VISITS; visit++) {
          await running.startTracing(page, { categories: TRACE_CATEGORIES });
          await untilQuiet(running);
          await session.send('Emulation.setCPUThrottlingRate', { rate });
          const ended = page.waitForEvent('console', (message) => message.text() === 'end');
          await Promise.all([ended, page.goto(site.put(`/${visit}`, pageWith(url, tags)))]);
          await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
          const row = `load ${visit}, ${name}`;
          samples[row] ??= [];
          samples[row].push(readMainThread(await running.stopTracing(), url));
        }
        await page.close();
      }
    }
    const longLoads = (rows) => rows.filter((row) => row['longest task'] > LONG_TASK).length;
    const summary = (rows) => ({
      ...medians(rows),
      'loads with a long task': `${longLoads(rows)} of ${ROUNDS}`,
    });
    const rows = Object.keys(samples).sort();
    console.table(Object.fromEntries(rows.map((row) => [row, summary(samples[row])])));
    for (const [name, most] of Object.entries(MOST_LONG_LOADS)) {
      expect.soft(longLoads(samples[`load 1, ${name}`]), name).toBeLessThanOrEqual(most);
    }
  });
}

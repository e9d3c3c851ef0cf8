// What it costs to install, beside the same page with scripts that hold no library code.
import { readFileSync } from 'node:fs';
import { MANIFEST_LINK, PLAYER_MANIFEST } from '../e2e/support/main-job.js';
import { expect, test } from '../e2e/support/test.js';
import { readMainThread, TRACE_CATEGORIES, untilQuiet } from './main-thread.js';
import { medians } from './statistics.js';

const ROUNDS = 11;
/**
 * The target, in milliseconds, for the median of each first load's longest task. With launches, that
 * task has both the page's first `fetch` and its first read of `sessionStorage`.
 */
const LONG_TASK = 50;
const LIBRARY = ['pwa-shim.launch.js', 'pwa-shim.media.js', 'pwa-shim.files.js', 'pwa-shim.js'];
/** With more, the later loads show what the caches save. */
const VISITS = Number(process.env.VISITS ?? 1);
const SCRIPTS = {
  nothing: '0',
  'only a fetch': `window.ready = fetch('/manifest.json').then((response) => response.json())`,
  ...Object.fromEntries(LIBRARY.map((name) => [name, readFileSync(`dist/${name}`, 'utf8')])),
};

// The page says when it is done, since the driver's own calls would be counted too, and first lets
// the browser finish its part of the load. No earlier script uses the DOM, so the tag pays for each
// interface that the browser builds on first use.
const pageWith = (url, { tag, app }) => `<!doctype html><meta charset="utf-8">
  <link rel="icon" href="data:,"><script ${tag} src="${url}"></script>${MANIFEST_LINK}<audio></audio>
  <script ${app}>
    Promise.resolve(window.ready ?? window.PwaShim?.install().ready)
      .then(() => setTimeout(console.debug, 200, 'end'));
  </script>`;

const BLOCKING = { kind: 'blocking', tag: '', app: '' };
/** As in the README. */
const DEFERRED = { kind: 'deferred', tag: 'defer', app: 'type="module"' };
const CASES = [
  [BLOCKING, 1],
  [BLOCKING, 4],
  [DEFERRED, 4],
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
        const url = site.put(LIBRARY.includes(name) ? `/${name}` : '/script.js', code, {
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
    const rows = Object.keys(samples).sort();
    console.table(Object.fromEntries(rows.map((row) => [row, medians(samples[row])])));
    for (const name of LIBRARY) {
      expect
        .soft(medians(samples[`load 1, ${name}`])['longest task'], name)
        .toBeLessThan(LONG_TASK);
    }
  });
}

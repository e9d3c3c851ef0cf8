// What the script tag costs a page once it is installed, each figure beside the same page without it.
import { closeSync, ftruncateSync, mkdirSync, openSync } from 'node:fs';
import { dragPaths, writeFiles } from '../e2e/support/input.js';
import { openApp } from '../e2e/support/launch-app.js';
import { MANIFEST_LINK, PLAYER_MANIFEST } from '../e2e/support/main-job.js';
import { raceHandOvers } from '../e2e/support/race.js';
import { eventually, expect, html, MANUAL, SCRIPT, test } from '../e2e/support/test.js';
import { medians } from './statistics.js';

const PAGES = { without: '', with: SCRIPT };
const servePages = (site, head = '') => {
  site.put('/manifest.json', PLAYER_MANIFEST);
  for (const [name, tag] of Object.entries(PAGES))
    site.put(`/${name}`, html('<audio></audio>', head + tag + MANIFEST_LINK));
};
const whenReady = () => window.PwaShim?.install().ready.then(() => {});

test('timers and frames while idle', async ({ page, site }) => {
  const counter = `<script>
    const wait = setTimeout.bind(window);
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
      const schedule = window[name];
      window[name] = (run, ...rest) => schedule(() => log.push(name) && run(), ...rest);
    }
  </script>`;
  servePages(site, counter);
  const table = {};
  for (const name of Object.keys(PAGES)) {
    await page.goto(site.url(`/${name}`));
    await page.evaluate(whenReady);
    // Those of the load itself are not idle work.
    await page.evaluate(() => log.splice(0));
    table[name] = {
      'callbacks in 3 s': await page.evaluate(
        () => new Promise((done) => wait(() => done(log.length), 3000)),
      ),
    };
  }
  console.table(table);
  expect(table.with).toEqual(table.without);
});

test('milliseconds for DOM changes on a page of 50,000 nodes', async ({ page, site }) => {
  servePages(site);
  const changes = async () => {
    const time = async (change) => {
      const start = performance.now();
      await change();
      await null;
      return performance.now() - start;
    };
    const root = Object.assign(document.createElement('div'), { hidden: true });
    root.innerHTML = `<p>${'<b></b>'.repeat(49)}</p>`.repeat(1000);
    return {
      'insert all at once': await time(() => document.body.append(root)),
      '1,000 single inserts': await time(async () => {
        for (const row of [...root.children]) await row.append(document.createElement('i'));
      }),
      '1,000 attribute changes': await time(async () => {
        for (const row of [...root.children]) await row.setAttribute('title', 'x');
      }),
    };
  };
  const samples = { without: [], with: [] };
  for (let round = 0; round < 15; round++) {
    for (const name of Object.keys(PAGES)) {
      await page.goto(site.url(`/${name}`));
      await page.evaluate(whenReady);
      samples[name].push(await page.evaluate(changes));
    }
  }
  console.table({ without: medians(samples.without), with: medians(samples.with) });
});

test('milliseconds to process a manifest', async ({ page, open }) => {
  await open('', MANUAL);
  const table = {};
  for (const times of [1, 10, 100]) {
    const repeat = (count, make) => Array.from({ length: count * times }, (_, n) => make(n));
    const icon = (n) => ({ src: `icons/${n}.png`, sizes: '192x192', type: 'image/png' });
    const text = JSON.stringify({
      ...PLAYER_MANIFEST,
      icons: repeat(8, icon),
      shortcuts: repeat(4, (n) => ({ name: `Shortcut ${n}`, url: `/${n}`, icons: [icon(n)] })),
    });
    table[`${text.length} bytes`] = medians(
      await page.evaluate((text) => {
        const urls = { manifestURL: location.href, documentURL: location.href };
        const time = (run) => {
          const start = performance.now();
          for (let count = 0; count < 50; count++) run();
          return (performance.now() - start) / 50;
        };
        return Array.from({ length: 9 }, () => ({
          'JSON.parse': time(() => JSON.parse(text)),
          processManifest: time(() => PwaShim.processManifest(text, urls)),
        }));
      }, text),
    );
  }
  console.table(table);
});

test('200 hand-overs in four racing tabs', ({ site, context, page }) =>
  raceHandOvers({ site, context, page }, 200));

test('handing files over to another page', async ({ page, site }) => {
  mkdirSync(test.info().outputDir, { recursive: true });
  const large = test.info().outputPath('large.txt');
  const descriptor = openSync(large, 'w');
  ftruncateSync(descriptor, 2 ** 30);
  closeSync(descriptor);
  const many = writeFiles(
    Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`${n}.txt`, 'x'])),
  );
  const body = `<input type="file" multiple><script>
    const takeSizes = () => launchQueue.setConsumer(async ({ files }) => {
      const ms = Date.now() - sessionStorage.start;
      const sizes = await Promise.all(files.map(async (handle) => (await handle.getFile()).size));
      window.result = { ms, files: files.length, bytes: sizes.reduce((a, b) => a + b), 'heap MB': Math.round(performance.memory.usedJSHeapSize / 1e6) };
    });
    takeSizes();
  </script>`;
  const table = {};
  for (const [name, files] of Object.entries({ 'one of 1 GiB': [large], '1,000': many })) {
    for (const how of ['dropped', 'from an input']) {
      await openApp(page, site, 'auto', { body, consumes: false });
      if (how === 'from an input') await page.setInputFiles('input', files);
      await page.evaluate(() => sessionStorage.setItem('start', Date.now()));
      if (how === 'from an input')
        await page.evaluate(() => void launcher.openFiles($('input').files));
      else await dragPaths(page, files);
      await eventually(page, () => result.files).toBe(files.length);
      table[`${name}, ${how}`] = await page.evaluate(() => ({ ...result, at: location.pathname }));
    }
  }
  console.table(table);
});

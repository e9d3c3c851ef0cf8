// What large and many files cost.
import { chromium } from '@playwright/test';
import { attachPwa } from 'pwa-shim/playwright';
import { launchOptions } from '../e2e/engines/launch.js';
import { writeFiles } from '../e2e/support/input.js';
import { openApp } from '../e2e/support/launch-app.js';
import { ACTION, byScript, openWithWorker, POST } from '../e2e/support/share.js';
import { eventually, expect, MANUAL, test } from '../e2e/support/test.js';
import { peakGrowth } from './memory.js';
import { medians } from './statistics.js';

const MIB = 2 ** 20;

async function chromiumProcesses(browser) {
  const session = await browser.newBrowserCDPSession();
  return (await session.send('SystemInfo.getProcessInfo')).processInfo.map(({ id }) => id);
}

for (const size of [64, 255, 300]) {
  test(`memory for a share of ${size} MiB`, async ({ site, desktop }) => {
    // A profile on disk, since a private context keeps its databases in memory.
    const context = await chromium.launchPersistentContext(
      test.info().outputPath('profile'),
      launchOptions('chromium', desktop),
    );
    const [page] = context.pages();
    const body = `<form method="post" enctype="multipart/form-data" action="${ACTION}"><input type="file" name="notes"></form>
      <script>launchQueue.setConsumer(async ({ files }) => log.push((await files[0].getFile()).size))</script>`;
    await openWithWorker(page, site, byScript(POST), { body, consumes: false });
    await page.setInputFiles(
      'input',
      writeFiles({ 'large.txt': Buffer.alloc(size * MIB, 'text ') }),
    );
    const start = Date.now();
    const growth = await peakGrowth(await chromiumProcesses(context.browser()), async () => {
      await page.evaluate(() => void setTimeout(() => $('form').submit()));
      await eventually(page, () => log[0] ?? warnings[0]?.code).toBe(
        size > 256 ? 'share-failed' : size * MIB,
      );
    });
    console.table({ [`${size} MiB`]: { 'peak growth, MiB': growth, ms: Date.now() - start } });
    await context.close();
    expect(growth).toBeLessThanOrEqual(size * 2);
  });
}

test('milliseconds to keep 1,000 files, and then 1,000 more', async ({ page, site }) => {
  const head = '<script>window.options = { launch: { keepFiles: true } }</script>';
  await openApp(page, site, 'focus-existing', { head, script: MANUAL, consumes: false });
  const keepBatch = async () => {
    const launched = new Promise((resolve) => launchQueue.setConsumer(resolve));
    const start = performance.now();
    await launcher.openFiles(Array.from({ length: 1000 }, (_, n) => new File(['x'], `${n}.txt`)));
    const ms = Math.round(performance.now() - start);
    // Only a stand-in has properties of its own.
    return {
      ms,
      real: (await launched).files.filter((handle) => !Object.keys(handle).length).length,
    };
  };
  const first = await page.evaluate(keepBatch);
  // In a later visit, which may evict them.
  await openApp(page, site, 'focus-existing', { head, script: MANUAL, consumes: false });
  const batches = { first, second: await page.evaluate(keepBatch) };
  console.table(batches);
  expect(batches).toMatchObject({ first: { real: 1000 }, second: { real: 1000 } });
});

test('milliseconds for a test to give a page 100 MB, which it reads', async ({ running, site }) => {
  const buffer = Buffer.alloc(100e6, 'text ');
  const [path] = writeFiles({ 'large.txt': buffer });
  const page = await running.newPage();
  const app = await attachPwa(page);
  const body = `<input type="file" onchange="window.file = files[0]">
    <script>launchQueue.setConsumer(({ files }) => { window.file = files[0].getFile() })</script>`;
  const ways = {
    setInputFiles: () => page.setInputFiles('input', path),
    'openFiles, by path': () => app.openFiles([path]),
    'openFiles, by buffer': () => app.openFiles([{ name: 'large.txt', buffer }]),
  };
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    const times = {};
    for (const [name, give] of Object.entries(ways)) {
      await openApp(page, site, 'focus-existing', { body, consumes: false });
      const start = performance.now();
      await give();
      const size = await page.evaluate(async () => (await (await file).arrayBuffer()).byteLength);
      times[name] = performance.now() - start;
      expect(size).toBe(buffer.length);
    }
    rounds.push(times);
  }
  console.table(medians(rounds));
  await page.close();
});

import { readFileSync } from 'node:fs';
import { attachPwa } from 'pwa-shim/playwright';
import { png, wav } from '../scripts/synthesize.js';
import { centreOf, click, dropFiles, press } from './support/input.js';
import { share } from './support/share.js';
import { eventually, expect, test } from './support/test.js';

const text = (page, selector) => eventually(page, (selector) => $(selector).textContent, selector);
const playing = (page) =>
  eventually(
    page,
    () => !$('video').paused && $('video').currentTime > 0 && navigator.mediaSession.metadata.title,
  );

async function openDemo(page, site) {
  const demo = readFileSync('index.html', 'utf8').replace(
    '<head>',
    `<head><script>${readFileSync('e2e/fixtures/record.js')}</script>`,
  );
  await page.goto(site.put('/', demo));
  await text(page, '#warnings').toBe('None');
  await centreOf(page, 'pwa-now-playing', '[part~=play]');
}

test.afterEach(async ({ page }) =>
  expect(await page.evaluate(() => [...errors, ...warnings])).toEqual([]),
);

test('it plays its samples by key, link and shortcut', async ({ page, site }) => {
  await openDemo(page, site);
  await press(page, 'Space');
  await playing(page).toBe('Dawn');
  await press(page, 'Shift+N Shift+N');
  await playing(page).toBe('Ember');
  await text(page, '#log').toContain('nexttrack');
  await click(page, 'a');
  await playing(page).toBe('Tide');
  await eventually(page, () => $('video').currentTime).toBeGreaterThanOrEqual(20);
  await click(page, 'pwa-shortcuts', 'button');
  await click(page, 'pwa-shortcuts', '[role=menuitem]');
  await playing(page).toBe('Dawn');
});

test('dropped media join the playlist, and pictures are slides', async ({ page, site }) => {
  await openDemo(page, site);
  await dropFiles(page, { 'mine.wav': wav(20), 'one.png': png(8), 'two.png': png(8) });
  await playing(page).toBe('mine.wav');
  await press(page, 'PageDown');
  await text(page, 'figcaption').toBe('two.png (2 of 2)');
});

test.describe(() => {
  // A script that runs first cannot be taken from a page again.
  test.use({ contextWith: {} });

  test("it takes the OS's files, links, shortcuts and buttons", async ({ page, site }) => {
    const app = await attachPwa(page);
    await openDemo(page, site);
    const files = [{ name: 'mine.wav', buffer: wav(20) }, 'README.md'];
    expect(await app.openFiles(files)).toEqual({ rejected: ['README.md'] });
    await playing(page).toBe('mine.wav');
    await app.openURL('web+ripple:Tide');
    await playing(page).toBe('Tide');
    expect(await app.mediaAction('nexttrack')).toBe(true);
    expect((await app.mediaSession()).metadata.title).toBe('Ember');
    await app.openShortcut('Show the covers as slides');
    await text(page, 'figcaption').toBe('Dawn (1 of 3)');
    expect(await app.warnings()).toEqual([]);
  });
});

test('it takes a share', async ({ page, site }) => {
  await openDemo(page, site);
  await eventually(page, () => !!navigator.serviceWorker.controller).toBe(true);
  await share(page, { action: '/share', files: [['media', 'shared.png', 'image/png', png(8)]] });
  await text(page, 'figcaption').toBe('shared.png (1 of 1)');
});

test('the pad keeps a pointer that leaves it', async ({ page, site }) => {
  await openDemo(page, site);
  const [x, y] = await centreOf(page, '#pad');
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 200);
  await text(page, '#pad').toMatch(/^mouse at \d+, -\d+: captured$/);
  await page.mouse.up();
  await text(page, '#pad').toContain('free');
});

test('it works once its server is gone', async ({ page, site }) => {
  await openDemo(page, site);
  // A worker takes control only once it has installed, and so has filled its cache.
  await eventually(page, () => !!navigator.serviceWorker.controller).toBe(true);
  site.close();
  await page.reload();
  await click(page, 'pwa-now-playing', '[part~=nexttrack]');
  await playing(page).toBe('Tide');
  await press(page, '5');
  await eventually(page, () => $('video').currentTime).toBeGreaterThan(22);
});

import { readFileSync } from 'node:fs';
import { attachPwa } from 'pwa-shim/playwright';
import { png, wav } from '../scripts/synthesize.js';
import { centreOf, click, dropFiles, press } from './support/input.js';
import { LOG_DOWNLOADS } from './support/pickers.js';
import { share } from './support/share.js';
import { eventually, expect, test } from './support/test.js';

const text = (page, selector) => eventually(page, (selector) => $(selector).textContent, selector);
const playing = (page) =>
  eventually(
    page,
    () => !$('video').paused && $('video').currentTime > 0 && navigator.mediaSession.metadata.title,
  );

const withRecord = (path) =>
  readFileSync(path, 'utf8').replace(
    '<head>',
    `<head><script>${readFileSync('e2e/fixtures/record.js')}</script>`,
  );

/** The slider comes last, with the track's duration, and moves all that is below it. */
async function untilLaidOut(page) {
  await text(page, '#gains').toContain('17 of 17');
  await centreOf(page, 'pwa-now-playing', '[role=slider]');
}

async function openDemo(page, site) {
  await page.goto(site.put('/', withRecord('index.html')));
  await untilLaidOut(page);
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
  await click(page, '#link');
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
  await click(page, '#close-slides');
  await eventually(page, () => $('#slides').hidden).toBe(true);
});

test('Space pauses after a click on a track, and after Enter on one', async ({ page, site }) => {
  await openDemo(page, site);
  await click(page, '#playlist li:nth-child(2) button');
  await playing(page).toBe('Tide');
  await press(page, 'Space');
  await playing(page).toBe(false);
  await page.evaluate(() => $('#playlist li:nth-child(3) button').focus());
  await press(page, 'Enter');
  await playing(page).toBe('Ember');
  await press(page, 'Space');
  await playing(page).toBe(false);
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
    await press(page, 'Escape');
    await eventually(page, () => $('#slides').hidden).toBe(true);
    expect(await app.warnings()).toEqual([]);
  });

  test('the editor opens, saves and saves as', async ({ page, site }) => {
    const url = site.put(
      '/demo/editor/',
      withRecord('demo/editor/index.html').replace('</head>', `${LOG_DOWNLOADS}</head>`),
    );
    const note = (name, content) => ({ name, buffer: Buffer.from(content) });
    const app = await attachPwa(page, { url });
    await page.goto('about:blank');
    await app.openFiles([note('a.txt', 'launched')]);
    await text(page, '#status').toBe('a.txt');
    await click(page, 'textarea');
    await press(page, 'x');
    await text(page, '#status').toBe('a.txt (not saved)');

    // A drop must not replace what was typed.
    await dropFiles(page, { 'other.txt': 'dropped' });
    await centreOf(page, 'pwa-drop-overlay', '[part~=open-here]');
    await click(page, 'pwa-drop-overlay', '[part~=close]');
    await click(page, '#save');
    await text(page, '#status').toBe('a.txt');

    await app.answerPicker({ files: [note('b.md', 'picked')] });
    await click(page, '#open');
    await text(page, '#status').toBe('b.md');
    await app.answerPicker({ saveAs: 'c.md' });
    await click(page, '#save-as');
    await text(page, '#status').toBe('c.md');
    expect(await app.savedFiles()).toEqual([note('a.txt', 'launchedx'), note('c.md', 'picked')]);
  });
});

test('it takes a share', async ({ page, site }) => {
  await openDemo(page, site);
  await eventually(page, () => !!navigator.serviceWorker.controller).toBe(true);
  await share(page, { action: '/share', files: [['media', 'shared.png', 'image/png', png(8)]] });
  await text(page, 'figcaption').toBe('shared.png (1 of 1)');
});

test('the pad keeps a pointer that leaves it, and the page explains itself', async ({
  page,
  site,
  engine,
}) => {
  await openDemo(page, site);
  const [x, y] = await centreOf(page, '#pad');
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 200);
  await text(page, '#pad').toMatch(/^mouse at \d+, -\d+: captured$/);
  await page.mouse.up();
  await text(page, '#pad').toContain('free');

  await text(page, '#gains td').toBe(engine === 'chromium' ? 'Only once installed' : 'No');
  await click(page, '#help');
  await eventually(page, () => $('pwa-key-help', '[part=hint]').textContent).toContain('change');
});

test('it works once its server is gone', async ({ page, site }) => {
  await openDemo(page, site);
  // A worker takes control only once it has installed, and so has filled its cache.
  await eventually(page, () => !!navigator.serviceWorker.controller).toBe(true);
  site.close();
  await page.reload();
  await untilLaidOut(page);
  await click(page, 'pwa-now-playing', '[part~=nexttrack]');
  await playing(page).toBe('Tide');
  await press(page, '5');
  await eventually(page, () => $('video').currentTime).toBeGreaterThan(22);
});

import { readFileSync } from 'node:fs';
import { png, wav } from '../scripts/synthesize.js';
import { attachPwa } from './support/attach-pwa.js';
import { withRecord } from './support/demo-page.js';
import { centreOf, click, dropFiles, press } from './support/input.js';
import { share } from './support/share.js';
import { eventually, expect, html, test } from './support/test.js';
import { captionsOnScreen } from './support/video.js';

const text = (page, selector) => eventually(page, (selector) => $(selector).textContent, selector);
const playing = (page, { inFrame = false } = {}) =>
  eventually(
    page,
    (inFrame) => {
      const { $, navigator } = inFrame ? frames[0] : window;
      const { paused, currentTime } = $('video');
      return !paused && currentTime > 0 && navigator.mediaSession.metadata.title;
    },
    inFrame,
  );

async function untilLaidOut(page) {
  await text(page, '#gains').toContain('17 of 17');
  await eventually(page, () => $('pwa-now-playing', '[role=slider]')?.ariaDisabled).toBe('false');
}

async function openDemo(page, site, query = '') {
  await page.goto(site.put('/', withRecord('index.html')) + query);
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

test('it takes an .aac file, and says that a broken one cannot be played', async ({
  page,
  site,
}) => {
  await openDemo(page, site);
  await dropFiles(page, { 'broken.aac': 'Not a sound' });
  await text(page, '#playlist').toContain('broken.aac');
  await eventually(page, () => $('pwa-now-playing', '[role=alert]').textContent).toContain(
    'cannot',
  );
  await eventually(page, () => warnings.map(({ code }) => code)).toEqual(['track-failed']);
  await page.evaluate(() => warnings.pop());
});

test('it plays .oga and .weba files', async ({ page, site }) => {
  await openDemo(page, site);
  // Browsers go by the content, so one sound serves for both names.
  for (const name of ['a.oga', 'b.weba']) {
    await dropFiles(page, { [name]: readFileSync('e2e/fixtures/test-card.webm') });
    await playing(page).toBe(name);
  }
});

test('its video has captions in two languages, and chapters', async ({ page, site }) => {
  await openDemo(page, site);
  // WebKitGTK can stall a video that arrives while it is busy with the page's first captions.
  const sendVideo = site.hold('/demo/video/ripples.webm');
  await click(page, '#playlist li:nth-child(4) button');
  await eventually(page, () => $('video').textTracks[0].cues.length).toBeGreaterThan(0);
  sendVideo();
  await playing(page).toBe('Ripples');
  await eventually(page, () => $('video').offsetHeight).toBeGreaterThan(100);
  await press(page, 'Space');
  await click(page, 'pwa-now-playing', 'li:nth-child(2) [part=chapter]');
  await press(page, '4');
  await captionsOnScreen(page).toEqual(['Now two drops fall together.']);
  await click(page, 'pwa-now-playing', '[part~=captions]');
  await click(page, 'pwa-now-playing', '[role=menuitemradio]:last-child');
  await captionsOnScreen(page).toEqual(['Ahora caen dos gotas a la vez.']);
});

test('Space plays after a click on Keys, and after one on a shortcut', async ({ page, site }) => {
  await openDemo(page, site);
  await click(page, '#help');
  await click(page, 'pwa-key-help', '[part=close]');
  await press(page, 'Space');
  await playing(page).toBe('Dawn');
  await click(page, 'pwa-shortcuts', 'button');
  await click(page, 'pwa-shortcuts', '[role=menuitem] ~ [role=menuitem]');
  await text(page, 'figcaption').toBe('Dawn (1 of 3)');
  await press(page, 'Space');
  await playing(page).toBe(false);
});

test('at 375 pixels, an opened file is in view, and the slides have buttons', async ({
  page,
  site,
}) => {
  site.put('/', withRecord('index.html'));
  await page.goto(site.put('/phone', html('<iframe src="/" width="375" height="560"></iframe>')));
  await eventually(page, () => !!frames[0].$('pwa-now-playing', '[part=chapter]')).toBe(true);
  const isInView = (...selectors) =>
    eventually(
      page,
      (all) => {
        const { top, right, bottom, left } = frames[0].$(...all).getBoundingClientRect();
        return top >= -1 && left >= 0 && right <= 375 && bottom <= 561 && bottom > top;
      },
      selectors,
    );
  async function openFile(path) {
    await page.evaluate(async (path) => {
      const { $, fetch, File, PwaShim } = frames[0];
      $('#open').scrollIntoView();
      const { launcher } = await PwaShim.install().ready;
      launcher.openFiles([new File([await (await fetch(path)).blob()], path.split('/').pop())]);
    }, path);
    // WebKitGTK can freeze if the next source comes while this one is loading.
    await playing(page, { inFrame: true }).toBe(path.split('/').pop());
  }

  await openFile('/demo/media/tide.wav');
  await isInView('pwa-now-playing', '[part=title]').toBe(true);
  await openFile('/demo/video/ripples.webm');
  await isInView('video').toBe(true);

  await page.evaluate(() => {
    frames[0].location = '/?do=slides';
  });
  await isInView('[data-action=nextslide]').toBe(true);
  await isInView('[data-action=previousslide]').toBe(true);
  await page.evaluate(() => frames[0].$('[data-action=nextslide]').click());
  await eventually(page, () => frames[0].$('figcaption').textContent).toBe('Tide (2 of 3)');
});

test("loading a shortcut's URL does what the shortcut does", async ({ page, site }) => {
  await openDemo(page, site, '?do=play');
  await playing(page).toBe('Dawn');
  await openDemo(page, site, '?do=slides');
  await text(page, 'figcaption').toBe('Dawn (1 of 3)');
});

test('on a small screen, the slides are in view when they open', async ({ page, site }) => {
  site.put('/', withRecord('index.html'));
  const frame = '<iframe src="/?do=slides" width="320" height="480"></iframe>';
  await page.goto(site.put('/phone', html(frame)));
  await eventually(page, () => {
    const { top, bottom } = frames[0].$('figure').getBoundingClientRect();
    return (
      !!frames[0].$('pwa-now-playing', '[part=chapter]') &&
      top >= 0 &&
      bottom <= 480 &&
      bottom > top
    );
  }).toBe(true);
  expect(await page.evaluate(() => frames[0].$('html').scrollWidth)).toBeLessThanOrEqual(320);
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

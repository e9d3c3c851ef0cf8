// A video in full screen, with <pwa-now-playing>.
import { which } from './engines/locate.js';
import { only } from './support/engines.js';
import { centreOf, click, press } from './support/input.js';
import { attribute, CAPTIONS, CARD, FULLSCREEN, NOW, WRAPPED } from './support/now-playing.js';
import { eventually, expect, FULL, test } from './support/test.js';
import { holdTimers } from './support/time.js';
import { bindVideos, captionsOnScreen, serveTexts, untilPlaying, VIDEO } from './support/video.js';

test.beforeEach(({ site }) => serveTexts(site));
test.afterEach(async ({ page }) =>
  expect(await page.evaluate(() => [...errors, ...warnings])).toEqual([]),
);

test.use({ hasWindowManager: true });
test.skip(
  ({ engine }) => engine === 'webkit' && !!which('Xvfb') && !which('openbox') && !process.env.CI,
  'WebKitGTK needs openbox to go full screen',
);

const fullscreen = (page) => eventually(page, () => document.fullscreenElement?.localName);
/** The video's share of the screen's width and height, in percent. */
const share = (page) =>
  eventually(page, () => {
    const { width, height } = $('video').getBoundingClientRect();
    return [width / innerWidth, height / innerHeight].map((part) => Math.round(part * 100));
  });
const canBeClicked = (page, selector) =>
  eventually(
    page,
    (selector) => {
      const button = $('pwa-now-playing', selector);
      const { x, y, width, height } = button.getBoundingClientRect();
      return button.contains(button.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
    },
    selector,
  );

async function enter(page, name = 'div') {
  await click(page, NOW, FULLSCREEN);
  await fullscreen(page).toBe(name);
  await eventually(page, () => innerHeight >= screen.height).toBe(true);
}

async function leave(page) {
  await press(page, 'f');
  await fullscreen(page).toBeUndefined();
}

test('the picture fills it, the controls work, and the page is as it was afterwards', async ({
  page,
  open,
}) => {
  const player = `<style>#player video { width: 240px; max-height: 30vh }</style>
      <div id="player" data-pwa-player><p style="margin: 0"><video></video></p>${CARD}</div>`;
  await open(player + bindVideos({ a: 'en* es chapters', b: 'en* es' }), FULL);
  await captionsOnScreen(page).toEqual(['a in en']);
  const markup = () => [$('#player').outerHTML, document.adoptedStyleSheets.length];
  const before = await page.evaluate(markup);
  await enter(page);
  await share(page).toEqual([100, 100]);
  for (const part of ['play', 'slider', 'mute', 'captions', 'fullscreen', 'chapter']) {
    await canBeClicked(page, `[part~=${part}]`).toBe(true);
  }
  await click(page, NOW, CAPTIONS);
  await click(page, NOW, '[role=menuitemradio]:last-child');
  await captionsOnScreen(page).toEqual(['a in es']);
  await attribute(page, FULLSCREEN, 'aria-label').toBe('Exit full screen');
  await click(page, NOW, FULLSCREEN);
  await fullscreen(page).toBeUndefined();
  await eventually(page, markup).toEqual(before);
});

test('the bar rests while the video plays, until the mouse moves or a key is pressed', async ({
  page,
  open,
}) => {
  await open(WRAPPED + bindVideos({ a: '' }, 'loop: true'), FULL);
  await page.evaluate(holdTimers, 3000);
  await enter(page);
  const wait = () => page.evaluate(() => runHeldTimers());
  await page.mouse.move(100, 100);
  await wait();
  await canBeClicked(page, FULLSCREEN).toBe(true);
  await press(page, 'k');
  await untilPlaying(page, 'a');
  for (const wake of [() => page.mouse.move(120, 120), () => press(page, 'Tab')]) {
    await wait();
    await canBeClicked(page, FULLSCREEN).toBe(false);
    await wake();
    await canBeClicked(page, FULLSCREEN).toBe(true);
  }
  await page.mouse.move(...(await centreOf(page, NOW, '[part~=mute]')));
  await wait();
  await canBeClicked(page, FULLSCREEN).toBe(true);
  await leave(page);
});

test("the page's own layout for full screen stays", async ({ page, open }) => {
  const player = `<style>div:fullscreen { display: grid; grid-template-columns: 3fr 1fr }</style>
      <div data-pwa-player><video></video><p>Slides</p>${CARD}</div>`;
  await open(player + bindVideos({ a: '' }), FULL);
  await enter(page);
  await share(page).toEqual([75, expect.any(Number)]);
  await canBeClicked(page, FULLSCREEN).toBe(true);
  await leave(page);
});

for (const [what, [video, name]] of Object.entries({
  'no wrapper': [`<main><video src="${VIDEO}"></video></main>`, 'video'],
  'a wrapper of its own': [
    `<div data-pwa-player><video src="${VIDEO}" width="200"></video></div>`,
    'div',
  ],
})) {
  test(`a video with ${what} has the browser's controls meanwhile`, async ({ page, open }) => {
    await open(video + CARD, FULL);
    await page.evaluate(() => $('video').play());
    await enter(page, name);
    await share(page).toEqual([100, 100]);
    await eventually(page, () => $('video').controls).toBe(true);
    await leave(page);
    await eventually(page, () => $('video').controls).toBe(false);
  });
}

test('F works without the element too', async ({ page, open }) => {
  await open(`<video></video>${bindVideos({ a: '' })}`, FULL);
  await press(page, 'f');
  await fullscreen(page).toBe('video');
  await leave(page);
});

test.describe('by touch', only('chromium', 'only Chromium takes touches from a test'), () => {
  test.use({ contextWith: { hasTouch: true } });

  test('captions and full screen are in reach, and a tap on the resting bar only wakes it', async ({
    page,
    open,
  }) => {
    const tap = async (selector) => page.touchscreen.tap(...(await centreOf(page, NOW, selector)));
    const isResting = () =>
      eventually(page, () => getComputedStyle($('pwa-now-playing', '[part=card]')).opacity === '0');
    await open(WRAPPED + bindVideos({ a: 'en* es' }), FULL);
    await page.evaluate(holdTimers, 3000);
    await tap(FULLSCREEN);
    await attribute(page, FULLSCREEN, 'aria-label').toBe('Exit full screen');
    await tap(CAPTIONS);
    await tap('[role=menuitemradio]:last-child');
    await captionsOnScreen(page).toEqual(['a in es']);
    await tap('[part~=play]');
    await untilPlaying(page, 'a');
    await page.evaluate(() => runHeldTimers());
    await isResting().toBe(true);
    await tap('[part~=pause]');
    await isResting().toBe(false);
    expect(await page.evaluate(() => $('video').paused)).toBe(false);
    await tap(FULLSCREEN);
    await attribute(page, FULLSCREEN, 'aria-label').toBe('Full screen');
  });
});

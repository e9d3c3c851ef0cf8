// What <pwa-now-playing> has for a video: captions, marks for chapters, and a button for full screen.
import { violations } from './support/accessible.js';
import { centreOf, click, press } from './support/input.js';
import { attribute, CAPTIONS, CARD, FULLSCREEN, NOW, WRAPPED } from './support/now-playing.js';
import { eventually, expect, FULL, html, test } from './support/test.js';
import { bindVideos, captionsOnScreen, serveTexts, untilPlaying } from './support/video.js';

const menu = (page) =>
  eventually(page, () =>
    [...($('pwa-now-playing', '[part=captions-menu]')?.children ?? [])].map(
      (item) => item.textContent.trim().toLowerCase() + (item.ariaChecked === 'true' ? '*' : ''),
    ),
  );
const focused = (page) =>
  eventually(page, () => {
    const { activeElement } = $('pwa-now-playing').shadowRoot;
    return activeElement.getAttribute('part') ?? activeElement.textContent.trim().toLowerCase();
  });

test.beforeEach(({ site }) => serveTexts(site));
test.afterEach(async ({ page }) =>
  expect(await page.evaluate(() => [...errors, ...warnings])).toEqual([]),
);

test.describe('captions', () => {
  test('one track has a button that toggles it, and follows C', async ({ page, open }) => {
    await open(WRAPPED + bindVideos({ a: 'en' }), FULL);
    await attribute(page, CAPTIONS, 'aria-pressed').toBe('false');
    await eventually(page, () => $('video').readyState).toBeGreaterThan(0);
    await click(page, NOW, CAPTIONS);
    await captionsOnScreen(page).toEqual(['a in en']);
    await attribute(page, CAPTIONS, 'aria-pressed').toBe('true');
    await press(page, 'c');
    await attribute(page, CAPTIONS, 'aria-pressed').toBe('false');
  });

  test('several have a menu, and Space plays after a click in it', async ({ page, open }) => {
    await open(WRAPPED + bindVideos({ a: 'en* es', b: 'en* es' }), FULL);
    await captionsOnScreen(page).toEqual(['a in en']);
    await click(page, NOW, CAPTIONS);
    await menu(page).toEqual(['off', 'english*', 'español']);
    expect(await violations(page)).toEqual([]);
    await click(page, NOW, '[role=menuitemradio]:last-child');
    await menu(page).toEqual([]);
    await press(page, 'Space');
    await untilPlaying(page, 'a');
    await click(page, NOW, '[part~=nexttrack]');
    await untilPlaying(page, 'b');
    await captionsOnScreen(page).toEqual(['b in es']);

    for (const target of [[NOW, CAPTIONS], ['h1']]) {
      await click(page, NOW, CAPTIONS);
      await menu(page).toEqual(['off', 'english', 'español*']);
      await click(page, ...target);
      await menu(page).toEqual([]);
    }
  });

  test('the menu works by the keyboard alone, and keeps its keys from the player', async ({
    page,
    open,
  }) => {
    await open(WRAPPED + bindVideos({ a: 'en* es' }), FULL);
    await captionsOnScreen(page).toEqual(['a in en']);
    await centreOf(page, NOW, FULLSCREEN);
    await page.evaluate((selector) => $('pwa-now-playing', selector).focus(), FULLSCREEN);
    await press(page, 'Shift+Tab Enter');
    await focused(page).toBe('english');
    await press(page, 'm ArrowDown Space');
    await captionsOnScreen(page).toEqual(['a in es']);
    await focused(page).toBe('button captions');
    await press(page, 'Space');
    await focused(page).toBe('español');
    await press(page, 'Home Enter');
    await captionsOnScreen(page).toEqual([]);
    await press(page, 'Enter');
    await focused(page).toBe('off');
    await press(page, 'Escape c');
    await menu(page).toEqual([]);
    await captionsOnScreen(page).toEqual(['a in es']);
    const state = () => ['muted', 'paused', 'volume'].map((name) => $('video')[name]);
    expect(await page.evaluate(state)).toEqual([false, true, 1]);
  });
});

test('the seek bar has a mark where each chapter starts, and names the one under the mouse', async ({
  page,
  site,
}) => {
  site.put('/app.js', bindVideos({ a: 'chapters', b: '' }).replace(/<\/?script>/g, ''));
  const policy = { 'Content-Security-Policy': "default-src 'self'" };
  await page.goto(site.put('/', html(`${WRAPPED}<script src="/app.js"></script>`, FULL), policy));
  const marks = () =>
    eventually(page, () => {
      const slider = $('pwa-now-playing', '[part=slider]');
      const { left, width } = slider.getBoundingClientRect();
      return [...slider.querySelectorAll('[part=chapter-mark]')].map((mark) =>
        Math.round(((mark.getBoundingClientRect().left - left) / width) * 30),
      );
    });
  await marks().toEqual([10, 20]);
  await page.mouse.move(...(await centreOf(page, NOW, '[part=slider]')));
  await attribute(page, '[part=preview]', 'data-chapter').toBe('a middle');
  await press(page, 'Shift+N');
  await untilPlaying(page, 'b');
  await marks().toEqual([]);
});

for (const tag of ['audio', 'video']) {
  test(`a song in <${tag}> gains no button`, async ({ page, open }) => {
    const song = `<${tag} src="/demo/media/dawn.wav"><track kind="captions" src="/a.en.vtt"></${tag}>`;
    await open(`${song}${CARD}<script>PwaShim.bindMedia($('${tag}'))</script>`, FULL);
    await attribute(page, '[part=slider]', 'aria-disabled').toBe('false');
    const added = () =>
      $('pwa-now-playing').shadowRoot.querySelectorAll('[part~=captions], [part~=fullscreen]')
        .length;
    expect(await page.evaluate(added)).toBe(0);
  });
}

test('in 320 pixels all fits, and no button moves between videos', async ({ page, site }) => {
  const texts = { a: 'chapters', b: 'en* es', c: '', d: 'en' };
  site.put(
    '/player',
    html(WRAPPED.replace('<video', '<video width="200"') + bindVideos(texts), FULL),
  );
  await page.goto(site.put('/', html('<iframe src="/player" width="320" height="700"></iframe>')));
  const boxes = () =>
    page.evaluate(() => {
      const { shadowRoot } = frames[0].$('pwa-now-playing');
      const { top } = shadowRoot.querySelector('[part=card]').getBoundingClientRect();
      return [...shadowRoot.querySelectorAll('[part~=button], input, [role=menu]')].map((each) => {
        const { left, right, y } = each.getBoundingClientRect();
        const name = each.getAttribute('part').replace('pause', 'play');
        return `${name} ${left} ${Math.round(y - top)} ${left >= 0 && right <= 320 ? 'fits' : 'is cut'}`;
      });
    });
  let before = [];
  for (const [index, id] of Object.keys(texts).entries()) {
    await page.evaluate((index) => frames[0].player.playTrack(index), index);
    if (index) expect(await boxes()).toEqual(expect.arrayContaining(before));
    await eventually(
      page,
      () => frames[0].$('video').currentTime > 0.2 && frames[0].$('video').currentSrc,
    ).toContain(`?${id}`);
    const now = await boxes();
    expect(now).toEqual(expect.arrayContaining(before));
    before = now;
  }
  await page.evaluate(() => frames[0].player.playTrack(1));
  await page.evaluate((selector) => frames[0].$('pwa-now-playing', selector).click(), CAPTIONS);
  await expect.poll(boxes).toContainEqual(expect.stringContaining('captions-menu'));
  expect((await boxes()).filter((box) => box.endsWith('cut'))).toEqual([]);
});

test("without the Fullscreen API, the button opens the system's player", async ({ page, open }) => {
  // An iPhone is imitated.
  const iPhone = `<script>
    delete Element.prototype.requestFullscreen;
    delete Document.prototype.fullscreenEnabled;
    HTMLVideoElement.prototype.webkitEnterFullscreen = () => log.push('system player');
  </script>`;
  await open(WRAPPED + bindVideos({ a: '' }), iPhone + FULL);
  await click(page, NOW, FULLSCREEN);
  await eventually(page, () => log).toEqual(['system player']);
});

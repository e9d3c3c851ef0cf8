// <pwa-now-playing> with real media, under a mouse and keys.
import { violations } from './support/accessible.js';
import { centreOf, click, press } from './support/input.js';
import { attribute, NOW } from './support/now-playing.js';
import { eventually, expect, FULL, html, test } from './support/test.js';
import { holdClock } from './support/time.js';

const SLIDER = '[role=slider]';
const SONG = '/demo/media/dawn.wav';
const ELEMENT = '<main><h1>Test</h1><pwa-now-playing></pwa-now-playing></main><audio></audio>';

const playlist = (second = `${SONG}?b`) => `${ELEMENT}<script>
  const chapterInfo = [{ title: 'One' }, { title: 'Two', startTime: 20 }];
  window.player = PwaShim.bindMedia($('audio'), {
    tracks: [
      { title: 'A', artist: 'Artist', src: '${SONG}', chapterInfo },
      { title: 'B', src: '${second}' },
      { title: 'C', src: '${SONG}?c', chapterInfo },
    ],
  });
</script>`;

const part = (name) => `[part~=${name}]`;
const shown = (page, name) =>
  eventually(page, (selector) => $('pwa-now-playing', selector)?.textContent.trim(), part(name));
const isPaused = (page) => eventually(page, () => $('audio').paused);
const focus = (page, selector) =>
  page.evaluate((selector) => $('pwa-now-playing', selector).focus(), selector);

/** Where each button is. Play and Pause are one. */
const places = (page) =>
  page.evaluate(() =>
    [...$('pwa-now-playing').shadowRoot.querySelectorAll('[part~=button]')].map((button) => {
      const { x, y } = button.getBoundingClientRect();
      return `${button.part[1].replace('pause', 'play')} ${x} ${y}`;
    }),
  );

async function openPlaying(page, open, body = playlist()) {
  await open(body, FULL);
  await click(page, NOW, part('play'));
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
}

test('Space pauses after a click on a chapter, a seek button or Next', async ({ page, open }) => {
  await openPlaying(page, open);
  for (const button of ['li + li button', part('seekbackward'), part('nexttrack')]) {
    await click(page, NOW, button);
    await press(page, 'Space');
    await isPaused(page).toBe(true);
    await press(page, 'Space');
    await isPaused(page).toBe(false);
  }
  await click(page, NOW, part('stop'));
  await isPaused(page).toBe(true);
  await press(page, 'Space');
  await isPaused(page).toBe(false);
  await shown(page, 'title').toBe('B');
});

test('a button that is reached by Tab takes Space, and keeps the focus at the end of the list', async ({
  page,
  open,
}) => {
  await openPlaying(page, open);
  await focus(page, part('pause'));
  await press(page, 'Tab Tab Space Space');
  await shown(page, 'title').toBe('C');
  await eventually(page, () => {
    const focused = $('pwa-now-playing').shadowRoot.activeElement;
    return ['aria-label', 'aria-disabled'].map((name) => focused?.getAttribute(name));
  }).toEqual(['Next track', 'true']);
});

test('the buttons stay put from the first track to the last, and as slides turn', async ({
  page,
  site,
  open,
}) => {
  site.route('/slow.wav', (_, response) => response.writeHead(302, { Location: SONG }).end());
  const release = site.hold('/slow.wav');
  await open(playlist('/slow.wav'), FULL);
  const next = await centreOf(page, NOW, part('nexttrack'));
  const first = await places(page);
  await attribute(page, part('previoustrack'), 'aria-disabled').toBe('true');

  await page.mouse.click(...next);
  await shown(page, 'title').toBe('B');
  await attribute(page, part('loading'), 'aria-label').toBe('Loading…');
  expect(await places(page)).toEqual(first);
  release();
  await shown(page, 'loading').toBeUndefined();
  await page.mouse.click(...next);
  await attribute(page, part('nexttrack'), 'aria-disabled').toBe('true');
  expect(await places(page)).toEqual(first);

  await page.evaluate(() => void PwaShim.bindSlides({ count: 2, onChange: (n) => log.push(n) }));
  const nextSlide = await centreOf(page, NOW, part('nextslide'));
  const withSlides = await places(page);
  expect(withSlides).toEqual(expect.arrayContaining(first));
  await page.mouse.click(...nextSlide);
  await attribute(page, part('nextslide'), 'aria-disabled').toBe('true');
  await page.mouse.click(...nextSlide);
  expect(await places(page)).toEqual(withSlides);
  expect(await page.evaluate(() => log)).toEqual([1]);
});

test('a second click on Play pauses, in an app that declares its state late', async ({
  page,
  open,
}) => {
  const app = `<script>
    $('audio').src = '${SONG}';
    for (const action of ['play', 'pause']) navigator.mediaSession.setActionHandler(action, () => $('audio')[action]());
  </script>`;
  await open(ELEMENT + app, FULL);
  const play = await centreOf(page, NOW, part('play'));
  await page.mouse.click(...play);
  await centreOf(page, NOW, part('stop'));
  await page.mouse.click(...play);
  await isPaused(page).toBe(true);
});

test('the slider speaks in words, and with the focus only when it is moved', async ({
  page,
  open,
}) => {
  const app = `<script>
    const session = navigator.mediaSession;
    const moveTo = (position) => session.setPositionState({ duration: 300, position });
    session.playbackState = 'paused';
    moveTo(150);
    session.setActionHandler('seekto', ({ seekTime }) => moveTo(seekTime));
  </script>`;
  await open(ELEMENT + app, FULL);
  const spoken = () => attribute(page, SLIDER, 'aria-valuetext');
  await spoken().toBe('2 minutes 30 seconds of 5 minutes');
  await focus(page, SLIDER);
  await page.evaluate(holdClock);
  await page.evaluate(() => void Object.assign(session, { playbackState: 'playing' }));
  await page.evaluate(() => advanceClock(2500));
  await shown(page, 'time').toContain('2:32');
  await spoken().toBe('2 minutes 30 seconds of 5 minutes');
  await attribute(page, SLIDER, 'aria-valuenow').toBe('150');
  await press(page, 'Home');
  await spoken().toBe('0 seconds of 5 minutes');
  await press(page, '2');
  await spoken().toMatch(/^1 minute /);

  await page.evaluate(() => {
    document.documentElement.lang = 'de';
    $('pwa-now-playing').strings = { positionOf: '{position} von {duration}' };
  });
  await spoken().toMatch(/^1 Minute .*von 5 Minuten$/);
});

test('the slider shows the time under the mouse', async ({ page, open }) => {
  await open(playlist(), FULL);
  await attribute(page, SLIDER, 'aria-disabled').toBe('false');
  await page.mouse.move(...(await centreOf(page, NOW, SLIDER)));
  await shown(page, 'preview').toBe('0:22');
  await page.mouse.move(1, 1);
  await shown(page, 'preview').toBeUndefined();
  expect(await page.evaluate(() => $('audio').currentTime)).toBe(0);
});

test('the slider shows how much has loaded', async ({ page, open }) => {
  await openPlaying(page, open);
  await eventually(page, () => {
    const { buffered, duration } = $('audio');
    const style = getComputedStyle($('pwa-now-playing', '[role=slider]'));
    const mark = Number.parseFloat(style.getPropertyValue('--_buffered'));
    const isAhead = mark > Number.parseFloat(style.getPropertyValue('--_played'));
    return [isAhead, Math.round(Math.abs(mark - (buffered.end(0) / duration) * 100))];
  }).toEqual([true, 0]);
});

test('it shows and sets mute, volume and speed', async ({ page, open }) => {
  // Not playing, since WebKitGTK then takes the sound server's word for mute and volume.
  await open(playlist(), FULL);
  await attribute(page, SLIDER, 'aria-disabled').toBe('false');
  await press(page, 'm >');
  await attribute(page, part('mute'), 'aria-label').toBe('Unmute');
  await attribute(page, part('volume'), 'aria-valuetext').toBe('0%');
  await shown(page, 'speed').toBe('1.25×');
  expect(await violations(page)).toEqual([]);

  const sound = () =>
    eventually(page, () => {
      const { muted, volume, playbackRate } = $('audio');
      return [muted, Math.round(volume * 100), playbackRate];
    });
  await click(page, NOW, part('mute'));
  await click(page, NOW, part('speed'));
  await sound().toEqual([false, 100, 1.5]);
  await press(page, 'ArrowDown');
  await attribute(page, part('volume'), 'aria-valuetext').toBe('95%');
  await press(page, 'm ArrowUp');
  await sound().toEqual([false, 100, 1.5]);
  await click(page, NOW, part('volume'));
  await sound().toEqual([false, 50, 1.5]);
});

test('it says when a track cannot be played, until one can', async ({ page, site, open }) => {
  await openPlaying(page, open, playlist(site.put('/broken.wav', 'Not a sound')));
  await click(page, NOW, part('nexttrack'));
  await shown(page, 'error').toBe('This cannot be played.');
  await attribute(page, part('error'), 'role').toBe('alert');
  await click(page, NOW, part('nexttrack'));
  await shown(page, 'error').toBe('');
});

for (const [what, start] of Object.entries({
  'an element that nobody bound': "$('audio').src = '/none.wav'; $('audio').play().catch(() => {})",
  'a <source>': `PwaShim.bindMedia($('audio'));
    $('audio').append(Object.assign(document.createElement('source'), { src: '/none.wav' }))`,
})) {
  test(`it says that the first track cannot be played, in ${what}`, async ({ page, open }) => {
    const describe = "navigator.mediaSession.metadata = new MediaMetadata({ title: 'A' })";
    await open(`${ELEMENT}<script>${describe}; ${start}</script>`, FULL);
    await shown(page, 'error').toBe('This cannot be played.');
  });
}

test('artwork that failed is tried again with the next track', async ({ page, site, open }) => {
  const describe = (title) => {
    navigator.mediaSession.metadata = new MediaMetadata({
      title,
      artwork: [
        { src: '/cover.png', sizes: '96x96' },
        { src: '/demo/media/dawn-512.png', sizes: '512x512' },
      ],
    });
  };
  await open(ELEMENT, FULL);
  await page.evaluate(describe, 'A');
  await attribute(page, 'img', 'src').toContain('dawn-512');
  const cover = { Location: '/demo/media/dawn-96.png' };
  site.route('/cover.png', (_, response) => response.writeHead(302, cover).end());
  await page.evaluate(describe, 'B');
  await eventually(page, () => $('pwa-now-playing', 'img').naturalWidth).toBe(96);
});

test('a playlist has its buttons on two rows in 320 pixels', async ({ page, site }) => {
  site.put('/player', html(playlist(), FULL));
  await page.goto(site.put('/', html('<iframe src="/player" width="320" height="560"></iframe>')));
  await eventually(page, () => {
    const { shadowRoot } = frames[0].$('pwa-now-playing');
    const boxes = [...shadowRoot.querySelectorAll('[part~=button], input')].map((each) =>
      each.getBoundingClientRect(),
    );
    const rows = new Set(boxes.map(({ y }) => y)).size;
    return [boxes.length, rows, boxes.every(({ left, right }) => left >= 0 && right <= 320)];
  }).toEqual([9, 2, true]);
});

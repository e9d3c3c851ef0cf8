// Keys reach the player, and only where the page and the user have left them to it.
import { centreOf, click, press, pressAndSettle, settled } from './support/input.js';
import { MANIFEST_LINK } from './support/main-job.js';
import { MP3_FRAME } from './support/mp3.js';
import { NOW } from './support/now-playing.js';
import { eventually, expect, FULL, test } from './support/test.js';
import { VIDEO } from './support/video.js';

const AUDIO = '<audio src="/demo/media/dawn.wav" preload="auto"></audio>';
const PLAYER = `${AUDIO}<pwa-now-playing></pwa-now-playing>`;
const TALL = '<div style="height: 5000px"></div>';
const BIND = "<script>PwaShim.bindMedia($('audio'))</script>";
const deck = (count, index = 0) =>
  `<script>window.deck = PwaShim.bindSlides({ count: ${count}, index: ${index}, onChange: (index) => log.push(index) })</script>`;

const isPaused = (page) => eventually(page, () => audio.paused);

async function play(page) {
  await page.evaluate(() => {
    window.audio = $('audio');
    return audio.play();
  });
  await eventually(page, () => audio.currentTime).toBeGreaterThan(0.3);
}

test.afterEach(async ({ page }, { status }) => {
  if (status !== 'skipped') expect(await page.evaluate(() => errors)).toEqual([]);
});

for (const [what, setUp] of Object.entries({
  bindMedia: BIND,
  'immediate keys': "<script>document.body.dataset.pwaKeys = 'immediate'</script>",
})) {
  test(`a later listener on the window wins over ${what} and bindSlides`, async ({
    page,
    open,
  }) => {
    await open(AUDIO + setUp + deck(3), FULL);
    await play(page);
    await page.evaluate(() =>
      addEventListener('keydown', (event) => {
        log.push(event.defaultPrevented);
        if (['m', 'PageDown'].includes(event.key)) event.preventDefault();
      }),
    );
    await pressAndSettle(page, 'm PageDown');
    await page.keyboard.down('k');
    expect(await page.evaluate(() => [audio.muted, deck.index, audio.paused, ...log])).toEqual([
      false,
      0,
      true,
      false,
      false,
      false,
    ]);
    await page.keyboard.up('k');
  });
}

test.describe('an element that was paused and taken out', () => {
  for (const [route, start] of Object.entries({
    'the Play button': (page) => click(page, NOW, '[part~=play]'),
    runMediaAction: async (page) =>
      expect(await page.evaluate(() => PwaShim.runMediaAction('play'))).toBe(false),
    K: (page) => pressAndSettle(page, 'k'),
  })) {
    test(`stays silent at ${route}`, async ({ page, open }) => {
      await open(PLAYER, FULL);
      await play(page);
      await click(page, NOW, '[part~=pause]');
      await centreOf(page, NOW, '[part~=play]');
      await page.evaluate(() => audio.remove());
      await start(page);
      await eventually(page, () => $('pwa-now-playing', '[part=title]').textContent.trim()).toBe(
        'Nothing is playing',
      );
      expect(await page.evaluate(() => audio.paused)).toBe(true);
    });
  }

  test('stays silent when what was paused with it resumes', async ({ page, open }) => {
    await open(AUDIO + AUDIO, FULL);
    await play(page);
    await page.evaluate(() => $('audio + audio').play());
    await eventually(page, () => $('audio + audio').currentTime).toBeGreaterThan(0.3);
    await pressAndSettle(page, 'k');
    const paused = await page.evaluate(() => {
      audio.remove();
      PwaShim.runMediaAction('play');
      return [audio.paused, $('audio').paused];
    });
    expect(paused).toEqual([true, false]);
  });
});

test.describe('in a Document Picture-in-Picture window', () => {
  test.skip(({ engine }) => engine === 'webkit', 'WebKitGTK has no such window');

  // Firefox does not let the test runner close it.
  test.afterEach(({ page }) => page.evaluate(() => window.floating?.close()));

  const FLOAT = `<button>Float</button><script>
    $('button').onclick = async () => {
      window.floating = await documentPictureInPicture.requestWindow({ width: 400, height: 400 });
      floating.document.body.append($('main'));
    };
  </script>`;

  async function float(page) {
    const opened = page.context().waitForEvent('page');
    await click(page, 'button');
    const floating = await opened;
    await floating.bringToFront();
    await eventually(page, () => audio.ownerDocument !== document && audio.readyState > 2).toBe(
      true,
    );
    return floating;
  }

  for (const [what, setUp] of Object.entries({ bound: BIND, detected: '' })) {
    test(`the keys work for a ${what} element, each time that it opens`, async ({ page, open }) => {
      await open(`<main>${PLAYER}<input></main>${FLOAT}${setUp}`, FULL);
      await play(page);
      const keyCount = await page.evaluate(() => PwaShim.listKeys().length);
      for (let visit = 0; visit < 2; visit++) {
        const floating = await float(page);
        await page.evaluate(() => audio.play());
        await floating.keyboard.press('k');
        await isPaused(page).toBe(true);
        await page.evaluate(() => floating.document.querySelector('input').focus());
        await floating.keyboard.press('m');
        await page.evaluate(() => floating.document.querySelector('input').blur());
        await floating.keyboard.press('Space');
        await isPaused(page).toBe(false);
        const inWindow = await page.evaluate(() => {
          const card = floating.document
            .querySelector('pwa-now-playing')
            .shadowRoot.querySelector('[part=card]');
          const { display } = floating.getComputedStyle(card);
          document.body.prepend(floating.document.querySelector('main'));
          floating.close();
          return [audio.muted, display, getComputedStyle(card).display];
        });
        expect(inWindow).toEqual([false, 'grid', 'grid']);
        await eventually(page, () => PwaShim.listKeys().length).toBe(keyCount);
      }
    });
  }

  test("the page's own key there acts alone", async ({ page, open }) => {
    await open(`<main>${AUDIO}</main>${FLOAT}`, FULL);
    await play(page);
    const floating = await float(page);
    await page.evaluate(() => {
      navigator.mediaSession.metadata = new MediaMetadata({ title: 'A player' });
      floating.addEventListener('keydown', ({ key }) => {
        if (key === 'k') audio[audio.paused ? 'play' : 'pause']();
      });
      return audio.play();
    });
    await floating.keyboard.press('k');
    // Keys act in order, so by the time that this one has, K has had its turn.
    await floating.keyboard.press('m');
    await eventually(page, () => [audio.muted, audio.paused]).toEqual([true, true]);
  });

  test('an element that first plays there is detected', async ({ page, open }) => {
    await open(
      `<main>${AUDIO.replace('<audio', '<audio controls')}</main>${FLOAT}<script>window.audio = $('audio')</script>`,
      FULL,
    );
    const floating = await float(page);
    await page.evaluate(() => audio.focus());
    await floating.keyboard.press('Space');
    await eventually(page, () => navigator.mediaSession.playbackState).toBe('playing');
    await floating.keyboard.press('k');
    await isPaused(page).toBe(true);
  });
});

test.describe('a duration of 2³² seconds', () => {
  const shownTime = (page) =>
    eventually(page, () => $('pwa-now-playing', '[part=time]').textContent);

  test('is live, and no key seeks outside the data', async ({ page, site, open, engine }) => {
    // Each is 30 seconds long. Firefox takes no MP3 here, and WebKitGTK no Opus.
    const [type, src] =
      engine === 'webkit'
        ? ['audio/mpeg', site.put('/live.mp3', Buffer.concat(Array(1150).fill(MP3_FRAME)))]
        : ['video/webm; codecs="vp8, opus"', VIDEO];
    const stream = `<video></video><pwa-now-playing></pwa-now-playing><script>
      const source = new MediaSource();
      source.onsourceopen = async () => {
        const buffer = source.addSourceBuffer('${type}');
        buffer.onupdateend = () => { source.duration = 2 ** 32 };
        buffer.appendBuffer(await (await fetch('${src}')).arrayBuffer());
      };
      $('video').src = URL.createObjectURL(source);
      PwaShim.bindMedia($('video'));
    </script>`;
    await open(stream, FULL);
    await shownTime(page).toBe('Live');
    await press(page, '5');
    expect(await page.evaluate(() => $('video').currentTime)).toBeLessThan(1);
    await press(page, 'l l l l l');
    expect(await page.evaluate(() => $('video').currentTime)).toBeCloseTo(30, -0.5);
  });

  test('is live where the app gives it as the position', async ({ page, open }) => {
    const app = `<pwa-now-playing></pwa-now-playing><script>
      navigator.mediaSession.playbackState = 'playing';
      navigator.mediaSession.setPositionState({ duration: 2 ** 32, position: 9 });
      navigator.mediaSession.setActionHandler('seekto', () => log.push('seek'));
    </script>`;
    await open(app, FULL);
    await shownTime(page).toBe('Live');
    await pressAndSettle(page, '5');
    expect(await page.evaluate(() => log)).toEqual([]);
  });
});

test.describe('PageDown', () => {
  const sound = (page) =>
    page.evaluate(() => [Math.round($('audio').currentTime), $('audio').volume]);

  for (const part of ['slider', 'volume']) {
    test(`turns the slide after a click or a drag on the ${part}, which keeps it after Tab`, async ({
      page,
      open,
    }) => {
      await open(PLAYER + BIND + deck(5), FULL);
      await eventually(page, () => $('pwa-now-playing', '[part=slider]').ariaDisabled).toBe(
        'false',
      );
      const [x, y] = await centreOf(page, NOW, `[part=${part}]`);
      await page.mouse.click(x, y);
      await press(page, 'PageDown');
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 8, y + 200);
      await page.mouse.up();
      const before = await sound(page);
      await press(page, 'PageDown');
      expect([await sound(page), await page.evaluate(() => log)]).toEqual([before, [1, 2]]);

      await page.evaluate((part) => $('pwa-now-playing', `[part=${part}]`).focus(), part);
      await press(page, 'Tab Shift+Tab PageDown');
      await expect.poll(() => sound(page)).not.toEqual(before);
      expect(await page.evaluate(() => log)).toEqual([1, 2]);
    });
  }

  const LOG_DEFAULT = `<script>addEventListener('keydown', (event) => setTimeout(() => log.push(event.defaultPrevented ? 'ours' : 'scrolls')))</script>`;
  for (const [what, [slides, expected]] of Object.entries({
    'the last slide of a deck': [deck(3, 2), 'ours'],
    'the only slide': [deck(1), 'ours'],
    "the last slide of the app's handlers": [
      "<script>navigator.mediaSession.setActionHandler('previousslide', () => log.push('back'))</script>",
      'ours',
    ],
    'an empty deck': [deck(0), 'scrolls'],
  })) {
    test(`${expected === 'ours' ? 'moves nothing' : 'scrolls'} on ${what}`, async ({
      page,
      open,
    }) => {
      await open(TALL + slides + LOG_DEFAULT, FULL);
      await pressAndSettle(page, 'PageDown');
      await eventually(page, () => [scrollY > 0, ...log]).toEqual([
        expected === 'scrolls',
        expected,
      ]);
    });
  }

  test('on the last slide is not kept for after the next key', async ({ page, open }) => {
    await open(deck(3, 2), FULL);
    await page.keyboard.down('PageDown');
    await page.keyboard.press('PageUp');
    await settled(page, () => page.keyboard.up('PageDown'));
    await pressAndSettle(page, 'PageUp');
    expect(await page.evaluate(() => log)).toEqual([1, 0]);
  });
});

test('Space pauses after a click in <pwa-shortcuts>, and Enter there leads back to its button', async ({
  page,
  site,
  open,
}) => {
  site.put('/manifest.json', {
    launch_handler: { client_mode: 'focus-existing' },
    shortcuts: [{ name: 'New', url: '/?new' }],
  });
  const app =
    "<pwa-shortcuts></pwa-shortcuts><script>launchQueue.setConsumer(() => log.push('launch'))</script>";
  await open(AUDIO + BIND + app, MANIFEST_LINK + FULL);
  await play(page);
  await click(page, 'pwa-shortcuts', 'button');
  await click(page, 'pwa-shortcuts', '[role=menuitem]');
  await press(page, 'Space');
  await isPaused(page).toBe(true);

  await click(page, 'pwa-shortcuts', 'button');
  await centreOf(page, 'pwa-shortcuts', '[role=menuitem]:focus');
  await press(page, 'Enter');
  await eventually(page, () => [$('pwa-shortcuts').shadowRoot.activeElement.id, ...log]).toEqual([
    'button',
    'launch',
    'launch',
  ]);
});

test('Space pauses on the current chapter, and starts another', async ({ page, open }) => {
  const bind = `<script>PwaShim.bindMedia($('audio'), {
    metadata: { chapterInfo: [{ title: 'One' }, { title: 'Two', startTime: 20.1 }] },
  })</script>`;
  await open(PLAYER + bind, FULL);
  await play(page);
  await page.evaluate(() => {
    $('pwa-now-playing', 'li + li button').focus();
    audio.onseeking = () => log.push(Math.round(audio.currentTime));
  });
  await press(page, 'Enter');
  await eventually(page, () => audio.currentTime).toBeGreaterThan(20.4);
  await press(page, 'Space');
  await isPaused(page).toBe(true);
  await centreOf(page, NOW, '[part~=play]');
  await press(page, 'Space');
  await isPaused(page).toBe(false);
  await press(page, 'Shift+Tab Space');
  await eventually(page, () => [audio.paused, ...log]).toEqual([false, 20, 0]);
});

test("a key that the user chose wins over a default, the app's too", async ({ page, open }) => {
  const app = `<script>
    navigator.mediaSession.setActionHandler('nexttrack', () => log.push('next'));
    PwaShim.bindKeys({ x: { name: 'own', run: () => log.push('own') } });
  </script>`;
  await open(AUDIO + BIND + app, FULL);
  for (const [keys, isMuted] of [
    ['Shift+N', true],
    ['x', false],
  ]) {
    await page.evaluate((keys) => PwaShim.remapKey('media.mute', keys), keys);
    await press(page, keys);
    expect(await page.evaluate(() => [$('audio').muted, ...log])).toEqual([isMuted]);
  }
  await page.evaluate(() => PwaShim.remapKey('media.next-track', 'x'));
  await press(page, 'x');
  await page.evaluate(() => PwaShim.resetKeys());
  await press(page, 'x');
  expect(await page.evaluate(() => [$('audio').muted, ...log])).toEqual([false, 'next', 'own']);
});

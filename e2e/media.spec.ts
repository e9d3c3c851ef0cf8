import { wav } from '../scripts/synthesize.js';
import { only } from './support/engines.js';
import { click, press } from './support/input.js';
import { MANIFEST_LINK, PLAYER_MANIFEST } from './support/main-job.js';
import { eventually, expect, FULL, MANUAL, SCRIPT, test } from './support/test.js';

const SONG = '/demo/media/dawn.wav';
const AUDIO = `<audio src="${SONG}" preload="auto"></audio>`;
const VIDEO = '<video src="/e2e/fixtures/test-card.webm" preload="auto" tabindex="0"></video>';
const TALL = '<div style="height: 5000px"></div>';
/** Records in `os` what reaches the browser's own session. */
const SPY = `<script>
  window.os = { actions: new Set(), handlers: {}, positions: [] };
  const { setActionHandler, setPositionState } = MediaSession.prototype;
  MediaSession.prototype.setActionHandler = function (action, handler) {
    setActionHandler.call(this, action, handler);
    os.handlers[action] = handler;
    os.actions[handler ? 'add' : 'delete'](action);
  };
  MediaSession.prototype.setPositionState = function (state) {
    os.positions.push(state);
    setPositionState.call(this, state);
  };
</script>`;
const WATCH =
  '<script>PwaShim.watchMediaSession((snapshot) => Object.assign(window, { snapshot }))</script>';

const loaded = (page) => eventually(page, () => $('audio, video').readyState).toBeGreaterThan(1);
const time = (page) =>
  eventually(page, () =>
    $('audio, video').seeking ? -1 : Math.round($('audio, video').currentTime),
  );
const title = (page) => eventually(page, () => navigator.mediaSession.metadata?.title);
const state = (page) => eventually(page, () => navigator.mediaSession.playbackState);
const run = (page, ...args) => page.evaluate((args) => PwaShim.runMediaAction(...args), args);
const bind = (page, options) =>
  page.evaluate((options) => {
    window.player = PwaShim.bindMedia($('audio, video'), {
      ...options,
      onTrackError: ({ title }) => log.push(`error ${title}`),
    });
  }, options);

test.afterEach(async ({ page }, { status }) => {
  if (status !== 'skipped') expect(await page.evaluate(() => errors)).toEqual([]);
});

test.describe('bindMedia', () => {
  test('default handlers act, inside the media, until the app sets its own', async ({
    page,
    open,
  }) => {
    await open(AUDIO, MANUAL);
    await loaded(page);
    await page.evaluate(() => {
      PwaShim.installMediaSession();
      navigator.mediaSession.setActionHandler('stop', () => log.push('before'));
    });
    await bind(page, { seekOffset: 7 });
    for (const [action, details, expected] of [
      ['seekforward', {}, 7],
      ['seekforward', { seekOffset: 2 }, 9],
      ['stop', {}, 9],
      ['seekbackward', { seekOffset: 99 }, 0],
      ['seekto', { seekTime: 20, fastSeek: true }, 20],
    ]) {
      await run(page, action, details);
      await time(page).toBe(expected);
    }
    await page.evaluate(() => navigator.mediaSession.setActionHandler('stop', null));
    await run(page, 'stop');
    await time(page).toBe(0);
    await run(page, 'seekto', { seekTime: 999 });
    await time(page).toBe(45);
    expect(await page.evaluate(() => log)).toEqual(['before']);
  });

  test('position is sent on changes only, and never throws', async ({ page, open }) => {
    await open('<audio></audio>', SPY + MANUAL + WATCH);
    await bind(page, {});
    await run(page, 'seekforward');
    expect(await page.evaluate(() => snapshot.position)).toBeNull();
    await page.evaluate((src) => Object.assign($('audio'), { src, currentTime: 0 }).play(), SONG);
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.5);
    const sent = await page.evaluate(() => {
      // On a busy machine playback can stall and go on, and each of those is a change.
      window.stalls = 0;
      $('audio').onwaiting = $('audio').onplaying = () => stalls++;
      return os.positions.length;
    });
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(1.3);
    expect(await page.evaluate(() => os.positions.length - stalls)).toBe(sent);

    const positionWith = (values) =>
      page.evaluate(async (values) => {
        $('audio').pause();
        for (const [name, value] of Object.entries(values)) {
          Object.defineProperty($('audio'), name, { value: Number(value), configurable: true });
        }
        await $('audio').dispatchEvent(new Event('ratechange'));
        return String(
          snapshot.position && [snapshot.position.position, snapshot.position.duration],
        );
      }, values);
    expect(await positionWith({ duration: 10, currentTime: 10.01 })).toBe('10,10');
    expect(await positionWith({ duration: 'Infinity' })).toBe('10.01,Infinity');
    expect(await positionWith({ playbackRate: 0 })).toBe('null');
  });

  test('the OS is given its handlers again as playback starts, since iOS forgets them', async ({
    page,
    open,
  }) => {
    await open(AUDIO, SPY + MANUAL);
    await bind(page, {});
    await page.evaluate(() => os.actions.clear() ?? $('audio').play());
    await eventually(page, () => [...os.actions]).toEqual(
      expect.arrayContaining(['play', 'pause', 'seekto']),
    );
  });

  test('a pause that overtakes a play is no warning, and other refusals are', async ({
    page,
    open,
  }) => {
    await open(AUDIO, MANUAL);
    await bind(page, {});
    await page.evaluate(() => {
      $('audio').load();
      for (const action of ['play', 'pause']) PwaShim.runMediaAction(action);
      $('audio').play = () => Promise.reject(new DOMException('', 'NotAllowedError'));
      PwaShim.runMediaAction('play');
    });
    await eventually(page, () => warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('NotAllowedError'),
    ]);
  });

  test('a playlist steps, restarts, advances and offers what applies', async ({
    page,
    site,
    open,
  }) => {
    site.put('/short.wav', wav(0.5), { 'Content-Type': 'audio/wav' });
    await open('<audio></audio>', SPY + MANUAL + WATCH);
    const offered = () =>
      eventually(page, () => [...os.actions].filter((name) => /track|ward/.test(name)).sort());
    const tracks = [
      { src: SONG, title: 'A' },
      { src: '/short.wav', title: 'B' },
      { src: `${SONG}?c`, title: 'C', chapterInfo: [{ title: 'One' }] },
    ];
    await bind(page, { tracks, metadata: { album: 'Album' } });
    await offered().toEqual(['nexttrack']);
    expect(await run(page, 'previoustrack')).toBe(false);
    await run(page, 'nexttrack');
    await eventually(page, () => snapshot.metadata).toMatchObject({
      title: 'C',
      album: 'Album',
      chapterInfo: [{ title: 'One' }],
    });
    await offered().toEqual(['previoustrack']);
    await loaded(page);
    await run(page, 'pause');
    await run(page, 'seekforward');
    await time(page).toBeGreaterThan(9);
    await run(page, 'previoustrack');
    await time(page).toBe(0);
    await title(page).toBe('C');

    await bind(page, { tracks, loop: true, buttons: 'both' });
    await offered().toEqual(['nexttrack', 'previoustrack', 'seekbackward', 'seekforward']);
    await bind(page, { tracks, loop: true, buttons: 'skip' });
    await offered().toEqual(['seekbackward', 'seekforward']);
    await run(page, 'nexttrack');
    await title(page).toBe('A');
  });

  test('the list can change while it plays, and a broken track is reported', async ({
    page,
    open,
  }) => {
    await open('<audio></audio>', MANUAL);
    const [a, broken] = [
      { src: SONG, title: 'A' },
      { src: '/none.wav', title: 'Broken' },
    ];
    await bind(page, { tracks: [a] });
    await run(page, 'play');
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.2);
    const after = await page.evaluate(
      (tracks) => {
        player.setTracks(tracks);
        return [player.index, $('audio').paused, $('audio').currentTime > 0];
      },
      [broken, a],
    );
    expect(after).toEqual([1, false, true]);
    await page.evaluate((tracks) => player.setTracks(tracks), [broken]);
    await eventually(page, () => [log, warnings.map(({ code }) => code)]).toEqual([
      ['error Broken'],
      ['track-failed'],
    ]);
    await state(page).toBe('paused');
  });

  test('artwork falls back to the poster, then the icon, and never lands late', async ({
    page,
    site,
    open,
  }) => {
    site.put('/manifest.json', PLAYER_MANIFEST);
    await open('<video poster="/poster.png"></video>', MANUAL);
    const artwork = () =>
      eventually(page, () =>
        navigator.mediaSession.metadata.artwork.map(({ src }) => new URL(src).pathname),
      );
    await bind(page, {
      metadata: { artwork: [{}, { src: 'http://[' }], chapterInfo: [{ startTime: -1 }] },
    });
    await artwork().toEqual(['/poster.png']);
    await eventually(page, () => warnings.map(({ path }) => path)).toEqual([
      'artwork[0]',
      'artwork[1]',
      'chapterInfo[0]',
    ]);

    const release = site.hold('/manifest.json');
    await page.evaluate((link) => {
      document.head.insertAdjacentHTML('beforeend', link);
      $('video').removeAttribute('poster');
      player.setMetadata({ title: 'No artwork' });
      window.earlier = navigator.mediaSession.metadata;
      player.setMetadata({ artwork: [{ src: '/own.png' }] });
    }, MANIFEST_LINK);
    release();
    await eventually(page, () => earlier.artwork[0].src).toBe(site.url('/demo/media/icon-512.png'));
    await artwork().toEqual(['/own.png']);
  });

  test('the last to play owns the session, and only the owner clears it', async ({
    page,
    open,
  }) => {
    await open(AUDIO.repeat(3), MANUAL);
    await page.evaluate(() => {
      window.all = [...document.querySelectorAll('audio')];
      window.players = all.map((audio, index) =>
        PwaShim.bindMedia(audio, { metadata: { title: `${index}` } }),
      );
    });
    await title(page).toBe('0');
    await page.evaluate(() => all[1].play());
    await page.evaluate(() => all[2].play());
    await title(page).toBe('2');
    await page.evaluate(() => all[1].pause() || players[0].dispose());
    await state(page).toBe('playing');
    await title(page).toBe('2');
    await page.evaluate(() => players[2].dispose());
    await state(page).toBe('none');
    await title(page).toBeUndefined();
    expect(await run(page, 'play')).toBe(false);
  });

  test('in the script, as in the import, it takes effect or throws before it returns', async ({
    page,
    open,
  }) => {
    await open('<audio></audio>', SCRIPT);
    const seen = await page.evaluate((src) => {
      const mistake = thrown(() => PwaShim.bindMedia($('audio'), { seekOffset: -1 }));
      const tracks = ['A', 'B', 'C'].map((title) => ({ title, src: `${src}?${title}` }));
      PwaShim.bindMedia($('audio'), { tracks }).playTrack(1);
      PwaShim.runMediaAction('nexttrack');
      return [mistake, navigator.mediaSession.metadata.title];
    }, SONG);
    expect(seen).toEqual(['TypeError', 'C']);
  });
});

test.describe('without a binding', () => {
  const makers = {
    'added later': () => document.body.appendChild(document.createElement('audio')),
    'made with new Audio()': () => new Audio(),
    'in a closed shadow root': () =>
      document.body
        .appendChild(document.createElement('p'))
        .attachShadow({ mode: 'closed' })
        .appendChild(new Audio()),
  };
  for (const [name, make] of Object.entries(makers)) {
    test(`an element ${name} is picked up`, async ({ page, open }) => {
      await open('', SCRIPT);
      await page.evaluate(
        `void Object.assign(window.audio = (${make})(), { src: '${SONG}', autoplay: true })`,
      );
      await title(page).toBe('Test page');
      await press(page, 'k');
      await eventually(page, () => audio.paused).toBe(true);
    });
  }

  test('muted, short and opted-out media are left alone', async ({ page, site, open }) => {
    site.put('/short.wav', wav(3), { 'Content-Type': 'audio/wav' });
    await open(
      `${VIDEO.replace('<video', '<video muted')}<audio src="/short.wav"></audio><p data-pwa-media="off">${AUDIO}</p>`,
      SCRIPT,
    );
    await page.evaluate(() =>
      Promise.all([...document.querySelectorAll('audio, video')].map((each) => each.play())),
    );
    await eventually(page, () => $('p audio').currentTime).toBeGreaterThan(0.3);
    await state(page).toBe('none');
    await page.evaluate(() => Object.assign($('video'), { muted: false }).id);
    await state(page).toBe('playing');
  });

  test('a MediaStream is left alone', async ({ page, open }) => {
    await open('<audio></audio>', FULL);
    await page.evaluate(() => {
      const context = new AudioContext();
      const [tone, output] = [context.createOscillator(), context.createMediaStreamDestination()];
      tone.connect(output);
      tone.start();
      return Object.assign($('audio'), { srcObject: output.stream }).play();
    });
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.2);
    expect(await run(page, 'pause')).toBe(false);
  });

  test("the app's metadata and position stay, and a removed element lets go", async ({
    page,
    open,
  }) => {
    await open(AUDIO, FULL + WATCH);
    await page.evaluate(() => {
      navigator.mediaSession.metadata = new MediaMetadata({ title: 'Mine' });
      navigator.mediaSession.setPositionState({ duration: 900 });
      return $('audio').play();
    });
    await eventually(page, () => snapshot).toMatchObject({
      playbackState: 'playing',
      metadata: { title: 'Mine' },
      position: { duration: 900 },
    });
    await page.evaluate(() => $('audio').remove());
    await eventually(page, () => snapshot).toMatchObject({
      playbackState: 'none',
      metadata: { title: 'Mine' },
      actions: [],
    });
  });

  for (const [where, tag] of Object.entries({
    'at the end of the body': SCRIPT,
    'as a module': SCRIPT.replace('<script', '<script type="module"'),
  })) {
    test(`a script ${where} leaves alone the handlers that it never saw`, async ({
      page,
      open,
    }) => {
      await open(
        `${AUDIO}<script>navigator.mediaSession.setActionHandler('pause', window.own = () => {})</script>${tag}`,
        SPY,
      );
      await page.evaluate(() => PwaShim.support() && $('audio').play());
      await state(page).toBe('playing');
      expect(await page.evaluate(() => os.handlers.pause === own)).toBe(true);
      await page.evaluate(() => PwaShim.install().dispose());
      expect(await page.evaluate(() => [...os.actions])).toEqual(['pause']);
    });
  }
});

test.describe('default keys', () => {
  test('Space scrolls an article with an idle video', async ({ page, open }) => {
    await open(VIDEO + TALL, FULL);
    await press(page, 'Space');
    await eventually(page, () => scrollY).toBeGreaterThan(0);
    expect(await page.evaluate(() => $('video').paused)).toBe(true);
  });

  test('each does its job', async ({ page, open }) => {
    await open(VIDEO, MANUAL);
    await loaded(page);
    await page.evaluate(() => $('video').addTextTrack('captions').id);
    await bind(page, {});
    for (const [key, seconds] of [
      ['5', 15],
      ['j', 5],
      ['l', 15],
      ['ArrowLeft', 5],
      ['End', 5],
      ['0', 0],
    ]) {
      await press(page, key);
      await time(page).toBe(seconds);
    }
    const read = () => {
      const { muted, playbackRate, volume, textTracks, paused } = $('video');
      return [muted, playbackRate, volume, textTracks[0].mode, paused];
    };
    await press(page, '> > < c ArrowDown Enter');
    // WebKitGTK forgets a mute that comes while playback is starting.
    await eventually(page, () => $('video').currentTime).toBeGreaterThan(0.3);
    await press(page, 'm');
    await eventually(page, read).toEqual([true, 1.25, 1, 'showing', false]);
    await page.evaluate(() => $('video').focus());
    await press(page, 'k m c ArrowDown 5');
    await eventually(page, read).toEqual([false, 1.25, expect.closeTo(0.95), 'disabled', true]);
    await press(page, 'Home');
    await time(page).toBe(0);
    expect(
      await page.evaluate(() =>
        PwaShim.listKeys().filter(({ name, description }) => !name || !description),
      ),
    ).toEqual([]);
  });

  test('F asks for full screen, and I for picture-in-picture', async ({ page, open }) => {
    await open(`<div data-pwa-player>${VIDEO}</div>`, MANUAL);
    await loaded(page);
    await bind(page, {});
    await page.evaluate(() => {
      $('div').requestFullscreen = async () => log.push('fullscreen');
      navigator.mediaSession.setActionHandler('enterpictureinpicture', ({ action }) =>
        log.push(action),
      );
    });
    await press(page, 'f i');
    await eventually(page, () => log).toEqual(['fullscreen', 'enterpictureinpicture']);
  });

  test('I really floats the video, and brings it back', async ({ page, open }) => {
    await open(VIDEO, MANUAL);
    test.skip(
      !(await page.evaluate(() => document.pictureInPictureEnabled)),
      'this engine gives pages no picture-in-picture',
    );
    await loaded(page);
    await bind(page, {});
    await press(page, 'i');
    await eventually(page, () => document.pictureInPictureElement?.localName).toBe('video');
    await press(page, 'i');
    await eventually(page, () => document.pictureInPictureElement).toBeNull();
  });

  test('no press acts twice, on a button, on native controls or by a media key', async ({
    page,
    open,
  }) => {
    await open(
      `<button onclick="log.push('click')">Play</button>${VIDEO.replace('<video', '<video controls')}`,
      MANUAL,
    );
    await loaded(page);
    await bind(page, {});
    await page.evaluate(() => {
      for (const type of ['play', 'pause']) $('video').addEventListener(type, () => log.push(type));
      document.body.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'MediaPlayPause', bubbles: true }),
      );
    });
    await click(page, 'button');
    await press(page, 'Space k');
    await eventually(page, () => log).toEqual(['click', 'click', 'play']);
    await page.evaluate(() => $('video').focus());
    await press(page, 'Space m');
    // Space is left to the controls, and WebKitGTK's do nothing with it.
    const byControls = test.info().project.name === 'webkit' ? [] : ['pause'];
    await eventually(page, () => [$('video').muted, log]).toEqual([
      true,
      ['click', 'click', 'play', ...byControls],
    ]);
  });

  test("the app's own binding wins, though it is older", async ({ page, open }) => {
    await open(AUDIO, MANUAL);
    await page.evaluate(() => void PwaShim.bindKeys({ m: () => log.push('mine') }));
    await bind(page, {});
    await press(page, 'm');
    expect(await page.evaluate(() => [log, $('audio').muted])).toEqual([['mine'], false]);
  });
});

test(
  'chapters outlive a garbage collection',
  only('webkit', "only WebKit collects the object of the session's metadata"),
  async ({ page, open }) => {
    await open('', SCRIPT);
    await page.evaluate(() => {
      navigator.mediaSession.metadata = new MediaMetadata({ chapterInfo: [{ title: 'One' }] });
      // Held as weakly as the metadata, so it shows when that could have gone.
      window.registry = new FinalizationRegistry(() => log.push('collected'));
      registry.register(new MediaMetadata());
    });
    await eventually(page, () => {
      for (let count = 0; count < 20; count++) window.garbage = new Uint8Array(1e7);
      return log.length > 0;
    }).toBe(true);
    expect(await page.evaluate(() => navigator.mediaSession.metadata.chapterInfo.length)).toBe(1);
  },
);

test('slides turn by keys and by track buttons, within bounds', async ({ page, open }) => {
  await open('', SPY + SCRIPT);
  await page.evaluate(() => {
    window.deck = PwaShim.bindSlides({
      count: 3,
      trackButtons: true,
      onChange: (index) => log.push(index),
    });
  });
  await press(page, 'PageUp PageDown ArrowRight ArrowRight ArrowLeft');
  await eventually(page, () => log).toEqual([1, 2, 1]);
  expect(await page.evaluate(() => os.actions.has('nexttrack'))).toBe(true);
  expect([await run(page, 'nexttrack'), await run(page, 'nextslide')]).toEqual([true, false]);
  await page.evaluate(() => deck.dispose());
  expect(await run(page, 'previousslide')).toBe(false);
});

test('a standard slide handler is enough for the keys', async ({ page, open }) => {
  await open(
    '<script>navigator.mediaSession.setActionHandler("nextslide", () => log.push("next"))</script>',
    SCRIPT,
  );
  await press(page, 'PageDown ArrowRight');
  await eventually(page, () => log).toEqual(['next', 'next']);
});

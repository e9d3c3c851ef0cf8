// What the page has let go is collected, with the library there, and with zone.js too.
// Only Chromium's driver can force a garbage collection.
import { wav } from '../scripts/synthesize.js';
import { LIBRARIES } from '../test-libraries/index.js';
import { press, pressAndSettle } from './support/input.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';

const ZONE = `<script src="/${LIBRARIES}/zone.js/bundles/zone.umd.js"></script>`;
const HEADS = { alone: SCRIPT, 'after zone.js': ZONE + SCRIPT, 'before zone.js': SCRIPT + ZONE };
const TRACKER = `<script>
  const refs = [];
  window.track = (kind, value) => (refs.push([kind, new WeakRef(value)]), value);
  window.alive = () => [...new Set(refs.filter(([, ref]) => ref.deref()).map(([kind]) => kind))];
  window.song = () => new Audio('/demo/media/dawn.wav');
</script>`;

const alive = (page) =>
  expect.poll(async () => {
    await page.requestGC();
    return page.evaluate(() => alive());
  });

for (const [where, head] of Object.entries(HEADS)) {
  test(`${where}, dropped hosts, sounds and targets are collected`, async ({ page, open }) => {
    await open(TRACKER, head);
    await page.evaluate(async () => {
      const add = (element) => document.body.appendChild(element);
      for (let count = 0; count < 2000; count++) {
        const host = track('host', add(document.createElement('div')));
        host.attachShadow({ mode: 'open' }).append('text');
        host.remove();
        track('unplayed audio', new Audio()).autoplay = true;
      }
      const target = track('key target', add(document.createElement('div')));
      PwaShim.bindKeys({ x() {} }, { target });
      target.remove();
      PwaShim.bindMedia(track('disposed binding', song())).dispose();
      for (let count = 0; count < 3; count++) {
        const detached = track('paused audio', song());
        await detached.play();
        detached.pause();
      }
      await track('removed audio', add(song())).play();
      PwaShim.bindKeys({ y: { run() {}, preventDefault: false } });
      const focused = track('target of a press', add(document.createElement('div')));
      focused.tabIndex = 0;
      focused.onkeydown = () => $('audio').fastSeek?.(0);
      focused.focus();
    });
    await pressAndSettle(page, 'y k');
    await eventually(page, () => navigator.mediaSession.playbackState).toBe('paused');
    await page.evaluate(() => document.body.replaceChildren());
    await alive(page).toEqual([]);
    await eventually(page, () => [
      navigator.mediaSession.playbackState,
      navigator.mediaSession.metadata,
      PwaShim.runMediaAction('play'),
      ...errors,
    ]).toEqual(['none', null, false]);
  });
}

test('with zone.js, a page plays more sounds than Chromium has players', async ({
  page,
  site,
  open,
}) => {
  test.slow();
  site.put('/beep.wav', wav(0.02), { 'Content-Type': 'audio/wav', 'Cache-Control': 'max-age=99' });
  await open('', ZONE + SCRIPT);
  for (let batch = 0; batch < 12; batch++) {
    await page.evaluate(async () => {
      const sounds = Array.from({ length: 100 }, () => new Audio('/beep.wav'));
      const playThrough = (sound) =>
        new Promise((onended, reject) => Object.assign(sound, { onended }).play().catch(reject));
      await Promise.all(sounds.map(playThrough));
    });
    await page.requestGC();
  }
  expect(await page.evaluate(() => errors)).toEqual([]);
});

for (const [what, start] of Object.entries({
  'a sound that a key paused': () => track('audio', song()).play(),
  'a bound element': () =>
    PwaShim.bindMedia(track('audio', new Audio()), {
      tracks: [{ src: '/demo/media/dawn.wav' }],
    }).playTrack(0),
})) {
  test(`${what} resumes, although the page kept no reference`, async ({ page, open }) => {
    const state = eventually(page, () => navigator.mediaSession.playbackState);
    await open(TRACKER, SCRIPT);
    await page.evaluate(start);
    await state.toBe('playing');
    await press(page, 'Space');
    await state.toBe('paused');
    await alive(page).toEqual(['audio']);
    await press(page, 'Space');
    await state.toBe('playing');
  });
}

// The main job in a real browser that has no Media Session and no launchQueue.
import { launchOldChromium, unpackOldChromium } from './engines/old-chromium.js';
import {
  LAUNCH_SCRIPT,
  MANIFEST_LINK,
  MEDIA_SCRIPT,
  PLAYER_MANIFEST,
  STANDARD_APP,
} from './support/main-job.js';
import { test as base, eventually, expect, html, onlyIn, SCRIPT } from './support/test.js';

onlyIn(['chromium'], 'Chromium 67 runs in the project of the current Chromium');

const test = base.extend({
  program: [({ desktop }, use) => use(unpackOldChromium(desktop.folder)), { scope: 'worker' }],
  old: async ({ program, desktop }, use) => {
    test.skip(!program, 'Chromium 67 does not start here. It needs Linux on x64');
    const old = await launchOldChromium(program, desktop);
    await use(old);
    await old.close();
  },
});
test.describe.configure({ mode: 'default' });

/** The shared helpers use syntax that this browser lacks. */
const RECORD = `window.log = []; window.errors = []; window.warnings = [];
  window.$ = (selector) => document.querySelector(selector);
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
  addEventListener('pwa-warning', (event) => warnings.push(event.detail.code));
  window.hadAPIs = 'launchQueue' in window || 'mediaSession' in navigator;`;

/** That version's protocol cannot drag, so the page makes the event. The keys are real. */
async function dropSong() {
  const dataTransfer = new DataTransfer();
  const song = await (await fetch('/demo/media/dawn.wav')).blob();
  dataTransfer.items.add(new File([song], 'song.wav'));
  const init = { dataTransfer, bubbles: true, cancelable: true };
  document.body.dispatchEvent(new DragEvent('drop', init));
}

const TAGS = { 'pwa-shim.js': SCRIPT, 'the two small scripts': LAUNCH_SCRIPT + MEDIA_SCRIPT };
for (const [name, tags] of Object.entries(TAGS)) {
  test(`in Chromium 67 with ${name}, a dropped file plays and obeys the keys`, async ({
    old,
    site,
  }) => {
    site.put('/e2e/fixtures/record.js', RECORD);
    site.put('/manifest.json', PLAYER_MANIFEST);
    await old.goto(
      site.put('/', html(`<audio></audio><script>${STANDARD_APP}</script>`, tags + MANIFEST_LINK)),
    );
    expect(await old.evaluate(() => [hadAPIs, navigator.userAgent])).toEqual([
      false,
      expect.stringContaining('/67.'),
    ]);

    await old.evaluate(dropSong);
    await eventually(old, () => navigator.mediaSession.playbackState).toBe('playing');
    await old.press(' ', 'Space');
    await eventually(old, () => $('audio').paused).toBe(true);
    await old.press('N', 'KeyN', { shift: true });
    await eventually(old, () => log).toEqual(['file song.wav', 'nexttrack']);

    // It is too old for Lit.
    await old.press('?', 'Slash', { shift: true });
    await eventually(old, () => [...errors, ...warnings]).toEqual(['browser-too-old']);
    expect(site.requests.filter((path) => path.includes('elements'))).toEqual([]);
  });
}

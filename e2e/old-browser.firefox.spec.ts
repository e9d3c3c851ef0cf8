// The main job in a real browser that has no Media Session and no launchQueue: Firefox 68.
import { existsSync } from 'node:fs';
import { OLD_FIREFOX } from './engines/locate.js';
import {
  LAUNCH_SCRIPT,
  MANIFEST_LINK,
  MEDIA_SCRIPT,
  PLAYER_MANIFEST,
  STANDARD_APP,
} from './support/main-job.js';
import { eventually, expect, html, SCRIPT, test } from './support/test.js';

test.skip(
  !existsSync(OLD_FIREFOX),
  'Firefox 68 comes from conda-forge, by micromamba on Linux x64',
);

const OLD = {
  program: OLD_FIREFOX,
  // Its sandbox is older than today's system libraries.
  env: { MOZ_DISABLE_CONTENT_SANDBOX: '1' },
  preferences: { 'app.update.enabled': false, 'toolkit.telemetry.reportingpolicy.firstRun': false },
};

/** The shared helpers use syntax that this browser lacks. */
const RECORD = `window.log = []; window.errors = []; window.warnings = [];
  window.$ = (selector) => document.querySelector(selector);
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
  addEventListener('pwa-warning', (event) => warnings.push(event.detail.code));
  addEventListener('click', () => { window.wasClicked = true });
  window.hadAPIs = 'launchQueue' in window || 'mediaSession' in navigator;`;

/** The page makes the drop. The click and the keys are real. */
async function dropSong() {
  const dataTransfer = new DataTransfer();
  const song = await (await fetch('/demo/media/dawn.wav')).blob();
  dataTransfer.items.add(new File([song], 'song.wav'));
  const init = { dataTransfer, bubbles: true, cancelable: true };
  document.body.dispatchEvent(new DragEvent('drop', init));
}

const TAGS = { 'pwa-shim.js': SCRIPT, 'the two small scripts': LAUNCH_SCRIPT + MEDIA_SCRIPT };
for (const [name, tags] of Object.entries(TAGS)) {
  test(`in Firefox 68 with ${name}, a dropped file plays and obeys the keys`, async ({
    unautomated,
    site,
  }) => {
    const old = await unautomated(OLD);
    site.put('/e2e/fixtures/record.js', RECORD);
    site.put('/manifest.json', PLAYER_MANIFEST);
    await old.goto(
      site.put('/', html(`<audio></audio><script>${STANDARD_APP}</script>`, tags + MANIFEST_LINK)),
    );
    expect(await old.evaluate(() => [hadAPIs, navigator.userAgent])).toEqual([
      false,
      expect.stringContaining('Firefox/68.'),
    ]);

    // It plays only after a click.
    await old.mouse.click(200, 200);
    await eventually(old, () => window.wasClicked).toBe(true);
    await old.evaluate(dropSong);
    await eventually(old, () => navigator.mediaSession.playbackState).toBe('playing');
    await old.keyboard.press('space');
    await eventually(old, () => $('audio').paused).toBe(true);
    await old.keyboard.press('shift+n');
    await eventually(old, () => log).toEqual(['file song.wav', 'nexttrack']);

    // It is too old for Lit.
    await old.keyboard.press('question');
    await eventually(old, () => [...errors, ...warnings]).toEqual(['browser-too-old']);
    expect(site.requests.filter((path) => path.includes('elements'))).toEqual([]);
  });
}

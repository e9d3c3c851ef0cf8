import { mediaSessionSpecs } from './support/media-session-specs.js';
import { expect, MANUAL, SCRIPT, test } from './support/test.js';

mediaSessionSpecs();

test('support() calls native just what the browser takes', async ({ page, open }) => {
  await open('', MANUAL);
  const { expected, actual } = await page.evaluate(() => {
    const actions = Object.keys(PwaShim.support()).slice(-17);
    const takes = (action) =>
      thrown(() => navigator.mediaSession.setActionHandler(action, null)) === 'nothing';
    const expected = Object.fromEntries(
      actions.map((action) => [action, takes(action) ? 'native' : 'emulated']),
    );
    expected.mediaChapters = window.ChapterInformation ? 'native' : 'emulated';
    expected.launchQueue = window.launchQueue ? 'native' : 'emulated';
    PwaShim.install();
    return { expected, actual: PwaShim.support() };
  });
  expect(actual).toMatchObject({ ...expected, mediaSession: 'native', pointerCapture: 'native' });
});

test('an action that only the browser knows goes to the browser', async ({ page, open }) => {
  const newerBrowser = `<script>
    const { setActionHandler } = MediaSession.prototype;
    MediaSession.prototype.setActionHandler = function (action, handler) {
      if (action === 'future') log.push(handler?.name ?? handler);
      else setActionHandler.call(this, action, handler);
    };
  </script>`;
  await open('', newerBrowser + SCRIPT);
  const seen = await page.evaluate(() => {
    navigator.mediaSession.setActionHandler('future', function handle() {});
    navigator.mediaSession.setActionHandler('future', null);
    return [...log, thrown(() => navigator.mediaSession.setActionHandler('fly', null))];
  });
  expect(seen).toEqual(['handle', null, 'TypeError']);
});

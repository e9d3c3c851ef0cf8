import { mediaSessionSpecs } from './support/media-session-specs.js';
import { expect, MANUAL, test } from './support/test.js';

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

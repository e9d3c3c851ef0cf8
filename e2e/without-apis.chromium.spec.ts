// Only Chromium can be started without the APIs.
import { mainJobSpecs } from './support/main-job-specs.js';
import { mediaSessionSpecs } from './support/media-session-specs.js';
import { expect, MANUAL, test } from './support/test.js';

// In one worker, since each would start a browser with these options.
test.describe.configure({ mode: 'default' });
test.use({
  launchWith: {
    chromiumArgs: [
      '--disable-blink-features=MediaSession,FileHandling,WebAppLaunchQueue,WebAppLaunchHandler',
    ],
  },
});

test('support() goes from missing to emulated', async ({ page, open }) => {
  await open('', MANUAL);
  const all = (level) => ({
    mediaSession: level,
    launchQueue: level,
    play: level,
    nextslide: level,
  });
  expect(await page.evaluate(() => PwaShim.support())).toMatchObject(all('missing'));
  expect(await page.evaluate(() => PwaShim.install() && PwaShim.support())).toMatchObject(
    all('emulated'),
  );
});

mainJobSpecs();
mediaSessionSpecs();

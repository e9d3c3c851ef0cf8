import { expectMainJob, MANIFEST_LINK, PLAYER_MANIFEST, STANDARD_APP } from './main-job.js';
import { eventually, FULL, SCRIPT, test } from './test.js';

export function mainJobSpecs() {
  for (const [name, tag] of Object.entries({ main: SCRIPT, full: FULL })) {
    test(`with the ${name} script, a dropped file plays and obeys the keys`, async ({
      page,
      site,
      open,
    }) => {
      site.put('/manifest.json', PLAYER_MANIFEST);
      await open(`<audio></audio><script>${STANDARD_APP}</script>`, tag + MANIFEST_LINK);
      await expectMainJob(page);

      await page.evaluate(() => {
        const artwork = [96, 512, 1024].map((size) => ({
          src: `/${size}.png`,
          sizes: `${size}x${size}`,
        }));
        PwaShim.bindMedia($('audio'), { metadata: { title: 'Song', artwork } });
        PwaShim.watchMediaSession((snapshot) => Object.assign(window, { snapshot }));
      });
      await eventually(page, () => {
        const { metadata, position } = snapshot;
        return [
          metadata.title,
          metadata.artwork[0].sizes,
          Math.round(position.duration),
          position.position >= 10,
        ];
      }).toEqual(['Song', '512x512', 30, true]);
    });
  }
}

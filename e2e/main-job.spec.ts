import { readFileSync } from 'node:fs';
import { wav } from '../scripts/synthesize.js';
import { only } from './support/engines.js';
import { dropFiles, press } from './support/input.js';
import { mainJobSpecs } from './support/main-job-specs.js';
import { eventually, test } from './support/test.js';

mainJobSpecs();

function serveExample(site) {
  const sample = (language) =>
    readFileSync('README.md', 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
  site.put('/manifest.json', sample('json'));
  site.put('/pwa-shim.js', readFileSync('dist/pwa-shim.js'));
  // A browser that is not automated gets its orders through a script in the head.
  return site.put('/', sample('html').replace('<link', '<head><link'));
}

const session = (page) =>
  eventually(page, () => [
    navigator.mediaSession.metadata?.title,
    navigator.mediaSession.playbackState,
  ]);

test("the README's example works as it is pasted", async ({ page, site }) => {
  await page.goto(serveExample(site));
  await dropFiles(page, { 'song.wav': wav(30) });
  await eventually(page, () => document.querySelector('audio').currentTime).toBeGreaterThan(0);
  await session(page).toEqual(['song.wav', 'playing']);
  await press(page, 'Space');
  await session(page).toEqual(['song.wav', 'paused']);
});

test(
  "in the README's example, Space starts a song whose autoplay was blocked",
  only('firefox', 'its default setting blocks autoplay after a drop'),
  async ({ unautomated, site }) => {
    const page = await unautomated();
    await page.goto(serveExample(site));
    await dropFiles(page, { 'song.wav': wav(30) });
    await eventually(page, () => document.querySelector('audio').readyState).toBeGreaterThan(2);
    await session(page).toEqual(['song.wav', 'paused']);
    await page.mouse.click(300, 300);
    await press(page, 'space');
    await session(page).toEqual(['song.wav', 'playing']);
  },
);

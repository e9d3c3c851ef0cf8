import { readFileSync } from 'node:fs';
import { wav } from '../scripts/synthesize.js';
import { dropFiles, press } from './support/input.js';
import { mainJobSpecs } from './support/main-job-specs.js';
import { eventually, test } from './support/test.js';

mainJobSpecs();

test("the README's example works as it is pasted", async ({ page, site }) => {
  const sample = (language) =>
    readFileSync('README.md', 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
  site.put('/manifest.json', sample('json'));
  site.put('/pwa-shim.js', readFileSync('dist/pwa-shim.js'));
  await page.goto(site.put('/', sample('html')));
  const session = () => [
    navigator.mediaSession.metadata?.title,
    navigator.mediaSession.playbackState,
  ];
  await dropFiles(page, { 'song.wav': wav(30) });
  await eventually(page, session).toEqual(['song.wav', 'playing']);
  await press(page, 'Space');
  await eventually(page, session).toEqual(['song.wav', 'paused']);
});
